// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/views/dialogview.h"

#include "plugin/views/dialogbackdrop.h"
#include "plugin/views/modeldecorator.h"
#include "support/guard.h"

#include <KConfigGroup>
#include <KDirModel>
#include <KDirOperator>
#include <KIO/PreviewJob>
#include <KSharedConfig>
#include <QAbstractProxyModel>
#include <QPaintEvent>
#include <QStyle>
#include <QTreeView>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QAbstractProxyModel *proxyOf(const QAbstractItemView *view)
{
    return qobject_cast<QAbstractProxyModel *>(view->model());
}

KDirModel *dirModelOf(const QAbstractItemView *view)
{
    return proxyOf(view) ? qobject_cast<KDirModel *>(proxyOf(view)->sourceModel()) : nullptr;
}

/// A dialog shares the list that Dolphin has saved. But without one it previews only pictures, where Dolphin previews all that it can.
QStringList dolphinsPreviewers()
{
    return KSharedConfig::openConfig(u"dolphinrc"_s)->group(u"PreviewSettings"_s).readEntry("Plugins", KIO::PreviewJob::defaultPlugins());
}

QModelIndex anyItemInSight(const QAbstractItemView *view)
{
    constexpr int step = 12; // Less than the smallest icon.
    const QSize size = view->model()->rowCount(view->rootIndex()) > 0 ? view->viewport()->size() : QSize();
    for (int y = step / 2; y < size.height(); y += step) {
        for (int x = step / 2; x < size.width(); x += step) {
            if (const QModelIndex index = view->indexAt({x, y}); index.isValid()) {
                return index.siblingAtColumn(0);
            }
        }
    }
    return {};
}

}

void DialogView::addTo(QAbstractItemView *view, KDirOperator *browser)
{
    if (view && dirModelOf(view) && !view->findChild<DialogView *>(Qt::FindDirectChildrenOnly)) {
        new DialogView(view, browser);
    }
}

QModelIndexList DialogView::itemsInSight(const QAbstractItemView *view)
{
    const auto *tree = qobject_cast<const QTreeView *>(view);
    const QRect viewport = view->viewport()->rect();
    const auto isInSight = [&](const QModelIndex &index) {
        // A list scrolls one way only, so its items in sight are neighbors. A tree's names may be scrolled aside.
        const QRect rect = view->visualRect(index);
        return index.isValid() && (tree ? rect.bottom() >= 0 && rect.top() <= viewport.bottom() : rect.intersects(viewport));
    };
    const auto neighbor = [&](const QModelIndex &index, int step) {
        return !tree ? index.siblingAtRow(index.row() + step) : step < 0 ? tree->indexAbove(index) : tree->indexBelow(index);
    };
    QModelIndexList items;
    const QModelIndex start = anyItemInSight(view);
    for (QModelIndex index = start; isInSight(index); index = neighbor(index, 1)) {
        items.append(index);
    }
    for (QModelIndex index = neighbor(start, -1); isInSight(index); index = neighbor(index, -1)) {
        items.append(index);
    }
    return items;
}

DialogView::DialogView(QAbstractItemView *view, KDirOperator *browser)
    : QObject(view)
    , m_view(view)
    , m_browser(browser)
    , m_dolphinsPreviewers(browser ? dolphinsPreviewers() : QStringList())
    , m_decorator(new ModelDecorator(dirModelOf(view), this))
{
    new DialogBackdrop(view, browser);
    connect(m_decorator, &ModelDecorator::changed, view->viewport(), qOverload<>(&QWidget::update));
    view->viewport()->installEventFilter(this);
    choosePreviewers();
}

bool DialogView::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Paint && dirModelOf(m_view)) {
        logFailure([&] { decorate(static_cast<QPaintEvent *>(event)->region() == m_view->viewport()->rect()); });
    }
    return false;
}

void DialogView::choosePreviewers()
{
    if (m_browser && m_browser->view() == m_view) {
        m_decorator->choosePreviewers(m_browser->previewGenerator(), m_dolphinsPreviewers, m_decorator->choices().settings.dialogs);
    }
}

void DialogView::decorate(bool isWhole)
{
    choosePreviewers();
    QModelIndexList items = itemsInSight(m_view);
    std::ranges::transform(items, items.begin(), [this](const QModelIndex &index) { return proxyOf(m_view)->mapToSource(index); });
    const int size = m_view->iconSize().isValid() ? m_view->iconSize().height() : m_view->style()->pixelMetric(QStyle::PM_SmallIconSize);
    const ModelDecorator::View view{m_decorator->choices().settings.dialogs, size, m_view->devicePixelRatio()};
    // This frame may paint only a part of the view.
    if (!m_decorator->decorate(items, view).isEmpty() && !isWhole) {
        m_view->viewport()->update();
    }
}

}
