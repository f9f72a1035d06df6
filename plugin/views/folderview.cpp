// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/views/folderview.h"

#include "plugin/views/modeldecorator.h"
#include "support/guard.h"

#include <KDirModel>
#include <KFilePreviewGenerator>
#include <QAbstractProxyModel>
#include <QGuiApplication>
#include <QMetaProperty>
#include <QWindow>

namespace Scenery
{
namespace
{

// Properties of Plasma's FolderModel, of the adapter that the first one gives, and of the adapter's view.
constexpr auto adapterProperty = "viewAdapter";
constexpr auto previewersProperty = "previewPlugins";
constexpr auto viewProperty = "adapterView";
constexpr auto iconSizeProperty = "iconSize";

void callOnChange(const QObject *sender, const char *property, const QObject *receiver)
{
    const QMetaObject *theirs = sender->metaObject();
    const QMetaObject *ours = receiver->metaObject();
    if (const QMetaProperty found = theirs->property(theirs->indexOfProperty(property)); found.hasNotifySignal()) {
        QObject::connect(sender, found.notifySignal(), receiver, ours->method(ours->indexOfSlot("schedule()")), Qt::UniqueConnection);
    }
}

/// That of the application is rounded up on Wayland.
double greatestPixelRatio()
{
    double ratio = 1;
    for (const QWindow *window : QGuiApplication::topLevelWindows()) {
        ratio = window->isExposed() ? std::max(ratio, window->devicePixelRatio()) : ratio;
    }
    return ratio;
}

}

void FolderView::addTo(QObject *model)
{
    auto *proxy = qobject_cast<QAbstractProxyModel *>(model);
    if (proxy && qobject_cast<KDirModel *>(proxy->sourceModel()) && !proxy->findChild<FolderView *>(Qt::FindDirectChildrenOnly)) {
        new FolderView(proxy);
    }
}

FolderView::FolderView(QAbstractProxyModel *model)
    : QObject(model)
    , m_model(model)
    , m_decorator(new ModelDecorator(qobject_cast<KDirModel *>(model->sourceModel()), this))
{
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, [this] { logFailure([this] { decorate(); }); });

    connect(m_decorator, &ModelDecorator::changed, this, &FolderView::schedule);
    connect(model->sourceModel(), &QAbstractItemModel::dataChanged, this, &FolderView::schedule);
    connect(model, &QAbstractItemModel::rowsInserted, this, &FolderView::schedule);
    connect(model, &QAbstractItemModel::rowsRemoved, this, &FolderView::schedule);
    connect(model, &QAbstractItemModel::layoutChanged, this, &FolderView::schedule);
    connect(model, &QAbstractItemModel::modelReset, this, &FolderView::schedule);
    callOnChange(model, adapterProperty, this);
    callOnChange(model, previewersProperty, this);
    qGuiApp->installEventFilter(this);
    schedule();
}

bool FolderView::eventFilter(QObject *watched, QEvent *event)
{
    if ((event->type() == QEvent::DevicePixelRatioChange || event->type() == QEvent::Expose) && watched->isWindowType()) {
        schedule();
    }
    return false;
}

void FolderView::schedule()
{
    m_timer.start(0);
}

void FolderView::decorate()
{
    const auto *adapter = m_model->property(adapterProperty).value<QObject *>();
    if (!adapter) {
        return;
    }
    callOnChange(adapter, viewProperty, this);
    const auto *view = adapter->property(viewProperty).value<QObject *>();
    const int size = view ? view->property(iconSizeProperty).toInt() : 0;
    if (size <= 0) {
        return;
    }
    callOnChange(view, iconSizeProperty, this);
    m_decorator->choosePreviewers(adapter->findChild<KFilePreviewGenerator *>(), {}, true);

    QModelIndexList items;
    for (int row = 0; row < std::min(m_model->rowCount(), mostItems); ++row) {
        items.append(m_model->mapToSource(m_model->index(row, 0)));
    }
    for (const QModelIndex &index : m_decorator->decorate(items, {true, size, greatestPixelRatio()})) {
        // Only the view hears of it this way, and not KIO.
        if (const QModelIndex shown = m_model->mapFromSource(index); shown.isValid()) {
            Q_EMIT m_model->dataChanged(shown, shown, {Qt::DecorationRole});
        }
    }
}

}
