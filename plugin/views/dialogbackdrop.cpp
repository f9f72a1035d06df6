// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/views/dialogbackdrop.h"

#include "plugin/views/dialogview.h"
#include "thumbnailer/backdrop/bleach.h"
#include "thumbnailer/backdrop/veil.h"

#include <KDirModel>
#include <KDirOperator>
#include <KFileItem>
#include <QPaintEvent>
#include <QPainter>
#include <QScrollBar>
#include <QTreeView>

namespace Scenery
{
namespace
{

constexpr double hiddenInkShare = 0.7; // KIO mixes so much of the text's color with the background's for a hidden file.

/// The one at which Dolphin has icons of this size.
int zoomLevelOf(int iconSize)
{
    constexpr int levelStep = 16;
    return iconSize <= levelStep ? 0 : iconSize < 2 * levelStep ? 1 : iconSize / levelStep;
}

KFileItem itemOf(const QModelIndex &index)
{
    return index.data(KDirModel::FileItemRole).value<KFileItem>();
}

}

DialogBackdrop::DialogBackdrop(QAbstractItemView *view, KDirOperator *browser)
    : ViewBackdrop(view)
    , m_view(view)
    , m_browser(browser)
{
    if (browser) {
        connect(browser, &KDirOperator::urlEntered, this, &DialogBackdrop::follow);
    }
    // A view scrolls by moving its pixels, but the backdrop stands still.
    for (const QScrollBar *bar : {view->horizontalScrollBar(), view->verticalScrollBar()}) {
        connect(bar, &QScrollBar::valueChanged, this, [this] { hasTile() ? repaint() : void(); });
    }
    view->viewport()->installEventFilter(this);
}

bool DialogBackdrop::isInSight() const
{
    return m_view->isVisible();
}

DialogBackdrop::Request DialogBackdrop::currentRequest() const
{
    if (!choices().settings.dialogs) {
        return {};
    }
    return {m_browser ? m_browser->url() : itemOf(m_view->currentIndex()).url(),
            viewingOf(m_view->palette(), m_view->devicePixelRatio(), zoomLevelOf(m_view->iconSize().height()))};
}

QSize DialogBackdrop::pixels() const
{
    return (m_view->viewport()->size() * m_view->devicePixelRatio()).expandedTo({1, 1});
}

void DialogBackdrop::repaint()
{
    m_view->viewport()->update();
}

void DialogBackdrop::tileChanged(const QImage &tile, const Viewing &viewing, const QColor &alternateRows)
{
    // Only this role is set, so the others still follow the scheme.
    QPalette palette;
    if (alternateRows.isValid()) {
        palette.setColor(QPalette::AlternateBase, alternateRows);
    }
    m_view->setPalette(palette);

    const Rgb hiddenInk = mix(viewing.background, viewing.text, hiddenInkShare);
    m_veil = m_hiddenVeil = QColor(toPixel(viewing.background));
    m_veil.setAlphaF(static_cast<float>(bleachOfStrength(choices().settings.strength)));
    m_hiddenVeil.setAlphaF(static_cast<float>(bleachNeeded(hiddenInk, hardestGround(tile, viewing.text), viewing.background)));
}

bool DialogBackdrop::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Hide) {
        shrink();
    } else if (event->type() == QEvent::Show) {
        QMetaObject::invokeMethod(this, &DialogBackdrop::follow, Qt::QueuedConnection);
    } else if (event->type() == QEvent::Paint) {
        if (paint(m_view->viewport(), static_cast<QPaintEvent *>(event)->rect(), {m_view->viewport()->rect(), m_veil})) {
            veilHiddenFiles();
        }
    }
    return false;
}

void DialogBackdrop::veilHiddenFiles() const
{
    QPainter painter(m_view->viewport());
    const bool hasRows = qobject_cast<QTreeView *>(m_view);
    for (const QModelIndex &index : m_hiddenVeil.alpha() > 0 ? DialogView::itemsInSight(m_view) : QModelIndexList()) {
        if (const QRect rect = m_view->visualRect(index); itemOf(index).isHidden()) {
            paintTag(painter, hasRows ? QRect(0, rect.y(), m_view->viewport()->width(), rect.height()) : rect.adjusted(1, 0, -1, 0),
                     m_hiddenVeil);
        }
    }
}

}
