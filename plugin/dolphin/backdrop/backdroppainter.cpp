// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/backdrop/backdroppainter.h"

#include <KCoreDirLister>
#include <QPaintEvent>
#include <QPainter>
#include <QWidget>

namespace Scenery
{

BackdropPainter::BackdropPainter(Pane *pane)
    : ViewBackdrop(pane)
    , m_pane(pane)
    , m_veils(pane)
{
    connect(pane, &Pane::changed, this, &BackdropPainter::follow);
    pane->viewport()->installEventFilter(this);
}

bool BackdropPainter::isInSight() const
{
    return m_pane->isReady() && m_pane->view()->isVisible();
}

BackdropPainter::Request BackdropPainter::currentRequest() const
{
    return {m_pane->lister()->url(), viewingOf(m_pane->view()->palette(), m_pane->view()->devicePixelRatio(), m_pane->zoomLevel())};
}

QSize BackdropPainter::pixels() const
{
    return (m_pane->viewport()->size() * m_pane->viewport()->devicePixelRatio()).expandedTo({1, 1});
}

void BackdropPainter::repaint()
{
    m_pane->viewport()->update();
}

void BackdropPainter::tileChanged(const QImage &tile, const Viewing &viewing, const QColor &alternateRows)
{
    m_pane->setAlternateRowColor(alternateRows);
    // Qt then leaves out the plain background, which the tile would only cover.
    m_pane->viewport()->setAttribute(Qt::WA_OpaquePaintEvent, !tile.isNull());
    m_pane->setPaintsInOnePiece(!tile.isNull());
    m_veils.setBackdrop(tile, viewing, choices().settings.strength);
}

bool BackdropPainter::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Hide) {
        shrink();
    }
    if (event->type() != QEvent::Paint || !m_pane->isReady()) {
        return false;
    }
    const QRegion &region = static_cast<QPaintEvent *>(event)->region();
    QColor window = m_pane->view()->window()->palette().color(QPalette::Window);
    window.setAlpha(m_pane->dimming());
    const Veiled columns = hasTile() ? m_veils.prepare(region, {fromPixel(window.rgb()), window.alphaF()}) : Veiled();
    if (paint(m_pane->viewport(), region.boundingRect(), columns)) {
        QPainter painter(m_pane->viewport());
        m_veils.paint(painter, region);
        if (window.alpha() > 0) {
            painter.fillRect(region.boundingRect(), window);
        }
    }
    return false;
}

}
