// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/backdrop/backdroppainter.h"

#include "hosting/host.h"
#include "hosting/picturerequests.h"
#include "thumbnailer/backdrop/tile.h"

#include <KCoreDirLister>
#include <QPaintEvent>
#include <QPainter>
#include <QWidget>

#include <cmath>

namespace Scenery
{
namespace
{

// The pattern doubles over this many of Dolphin's zoom levels. It grows less than the icons, so that a place stays known.
constexpr double zoomLevelsPerDoubling = 8;
constexpr int zoomFadeMs = 160;
// The last folder's backdrop stays this long if the next is late: a flash of white is worse, but a wrong place is worse still.
constexpr int overdueMs = 250;
// Every second row of the Details view shows this much of the plain background, of 255, in place of an opaque stripe.
constexpr int alternateRowAlpha = 110;
constexpr int hiddenPictureSide = 160;

}

BackdropPainter::BackdropPainter(Pane *pane)
    : QObject(pane)
    , m_pane(pane)
    , m_watch(hostPictures())
    , m_veils(pane)
{
    m_fade.setStartValue(1.0);
    m_fade.setEndValue(0.0);
    m_fade.setDuration(zoomFadeMs);
    connect(&m_fade, &QVariantAnimation::valueChanged, pane->viewport(), qOverload<>(&QWidget::update));
    connect(&m_fade, &QVariantAnimation::finished, this, [this] { m_fading = {}; });

    m_overdue.setSingleShot(true);
    m_overdue.setInterval(overdueMs);
    m_overdue.callOnTimeout(this, [this] { show({}, m_asked); });

    connect(pane, &Pane::changed, this, &BackdropPainter::follow);
    connect(&m_watch, &PictureWatch::changed, this, &BackdropPainter::follow);
    pane->viewport()->installEventFilter(this);
}

BackdropPainter::Request BackdropPainter::currentRequest() const
{
    const QPalette &palette = m_pane->view()->palette();
    const Viewing viewing{
        .text = fromPixel(palette.color(QPalette::Active, QPalette::Text).rgb()),
        .background = fromPixel(palette.color(QPalette::Active, QPalette::Base).rgb()),
        .pixelRatio = m_pane->view()->devicePixelRatio(),
        .zoom = std::exp2((m_pane->zoomLevel() - Pane::usualZoomLevel) / zoomLevelsPerDoubling),
    };
    return {m_pane->lister()->url(), viewing};
}

QSize BackdropPainter::pixels() const
{
    return (m_pane->viewport()->size() * m_pane->viewport()->devicePixelRatio()).expandedTo({1, 1});
}

bool BackdropPainter::isStretched() const
{
    return m_tile.covers && m_tile.digest != 0 && m_tile.image.size() != pixels();
}

void BackdropPainter::follow()
{
    if (!m_pane->isReady() || !m_pane->view()->isVisible()) {
        return;
    }
    m_asked = currentRequest();
    m_watch.clear();
    m_resized = m_asked.url != m_shown.url ? QSize() : isStretched() ? pixels() : m_resized;
    PictureRequest request = backdropRequest(m_asked.url, m_asked.viewing, m_resized.isValid() ? m_resized : pixels(),
                                             m_watch.choices().settings, hostExecutor());
    request.key += QString::asprintf(" %dx%d", m_resized.width(), m_resized.height());
    m_picture = m_watch.request(request);
    if (hostPictures().hasAnswer(*m_picture)) {
        show(m_picture->drawing, m_asked);
    } else if (m_asked.url != m_shown.url && !m_overdue.isActive()) {
        m_overdue.start();
    }
}

/// A user's picture takes up to 40 MB on a large screen. A hidden tab keeps a blur of it, to show until the picture is back.
void BackdropPainter::shrink()
{
    if (m_tile.covers && m_tile.digest != 0) {
        m_picture.reset();
        m_tile = {m_tile.image.scaled(hiddenPictureSide, hiddenPictureSide), 0, true};
    }
}

void BackdropPainter::show(const Drawing &tile, const Request &request)
{
    m_overdue.stop();
    const Request before = std::exchange(m_shown, request);
    if (!m_pane->isReady() || (tile.image.cacheKey() == m_tile.image.cacheKey() && request.viewing == before.viewing)) {
        return;
    }
    m_fade.stop();
    const bool zoomed = request.url == before.url && request.viewing.zoom != before.viewing.zoom;
    m_fading = zoomed && !tile.covers && !m_tile.covers ? m_tile : Drawing();
    if (!m_fading.image.isNull()) {
        m_fade.start();
    }
    m_tile = tile;

    QColor rows(toPixel(request.viewing.background));
    rows.setAlpha(alternateRowAlpha);
    m_pane->setAlternateRowColor(tile.image.isNull() ? QColor() : rows);
    // Qt then leaves out the plain background, which the tile would only cover.
    m_pane->viewport()->setAttribute(Qt::WA_OpaquePaintEvent, !tile.image.isNull());
    m_pane->setPaintsInOnePiece(!tile.image.isNull());
    m_veils.setBackdrop(tile.image, request.viewing, m_watch.choices().settings.strength);
    m_pane->viewport()->update();
}

bool BackdropPainter::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Hide) {
        shrink();
    }
    if (event->type() != QEvent::Paint || !m_pane->isReady()) {
        return false;
    }
    // A new color scheme or screen needs no event of its own, since it repaints the view.
    const Request now = currentRequest();
    if (now != m_asked || (isStretched() && m_resized != pixels())) {
        QMetaObject::invokeMethod(this, &BackdropPainter::follow, Qt::QueuedConnection);
    }
    const QRegion &area = static_cast<QPaintEvent *>(event)->region();
    if (m_tile.image.isNull()) {
        return false;
    }
    if (now.viewing.text == m_shown.viewing.text && now.viewing.background == m_shown.viewing.background) {
        paint(area);
    } else { // A tile for another scheme would hide the labels.
        QPainter(m_pane->viewport()).fillRect(area.boundingRect(), QColor(toPixel(now.viewing.background)));
    }
    return false;
}

void BackdropPainter::paint(const QRegion &region)
{
    const QRect area = region.boundingRect();
    QPainter painter(m_pane->viewport());
    const double ratio = m_pane->viewport()->devicePixelRatio();
    const QRect deviceArea = QTransform::fromScale(ratio, ratio).mapRect(QRectF(area)).toAlignedRect().adjusted(-1, -1, 1, 1);
    painter.scale(1 / ratio, 1 / ratio);
    paintTile(painter, m_tile, deviceArea);
    if (!m_fading.image.isNull()) {
        painter.setOpacity(m_fade.currentValue().toDouble());
        paintTile(painter, m_fading, deviceArea);
        painter.setOpacity(1);
    }
    painter.resetTransform();

    QColor window = m_pane->view()->window()->palette().color(QPalette::Window);
    window.setAlpha(m_pane->dimming());
    m_veils.paint(painter, region, {fromPixel(window.rgb()), window.alphaF()});
    if (window.alpha() > 0) {
        painter.fillRect(area, window);
    }
}

void BackdropPainter::paintTile(QPainter &painter, const Drawing &tile, const QRect &deviceArea)
{
    if (tile.covers && tile.image.size() != pixels()) {
        painter.drawImage(QRect({}, pixels()), tile.image);
    } else {
        paintRepeated(painter, tile.image, deviceArea);
    }
}

}
