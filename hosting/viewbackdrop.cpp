// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/viewbackdrop.h"

#include "hosting/host.h"
#include "hosting/picturerequests.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/backdrop/veil.h"

#include <QPainter>
#include <QPalette>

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
// Every second row of a list shows this much of the plain background, of 255, in place of an opaque stripe.
constexpr int alternateRowAlpha = 110;
constexpr int hiddenPictureSide = 96;

}

ViewBackdrop::ViewBackdrop(QObject *parent)
    : QObject(parent)
    , m_watch(hostPictures())
{
    m_fade.setStartValue(1.0);
    m_fade.setEndValue(0.0);
    m_fade.setDuration(zoomFadeMs);
    connect(&m_fade, &QVariantAnimation::valueChanged, this, [this] { isInSight() ? repaint() : void(); });
    connect(&m_fade, &QVariantAnimation::finished, this, [this] { m_fading = {}; });

    m_overdue.setSingleShot(true);
    m_overdue.setInterval(overdueMs);
    m_overdue.callOnTimeout(this, [this] { isInSight() ? show({}, m_asked) : void(); });

    connect(&m_watch, &PictureWatch::changed, this, &ViewBackdrop::follow);
}

Viewing ViewBackdrop::viewingOf(const QPalette &palette, double ratio, int zoomLevel)
{
    return {
        .text = fromPixel(palette.color(QPalette::Active, QPalette::Text).rgb()),
        .background = fromPixel(palette.color(QPalette::Active, QPalette::Base).rgb()),
        .pixelRatio = ratio,
        .zoom = std::exp2((zoomLevel - usualZoomLevel) / zoomLevelsPerDoubling),
    };
}

const Choices &ViewBackdrop::choices() const
{
    return m_watch.choices();
}

bool ViewBackdrop::hasTile() const
{
    return !m_tile.image.isNull();
}

bool ViewBackdrop::isStretched() const
{
    return m_tile.covers && m_tile.digest != 0 && m_tile.image.size() != pixels();
}

void ViewBackdrop::follow()
{
    if (!isInSight()) {
        return;
    }
    m_asked = currentRequest();
    m_watch.clear();
    if (m_asked.url.isEmpty()) {
        m_picture.reset();
        show({}, m_asked);
        return;
    }
    m_resized = m_asked.url != m_shown.url ? QSize() : isStretched() ? pixels() : m_resized;
    PictureRequest request =
        backdropRequest(m_asked.url, m_asked.viewing, m_resized.isValid() ? m_resized : pixels(), choices().settings, hostExecutor());
    request.key += QString::asprintf(" %dx%d", m_resized.width(), m_resized.height());
    m_picture = m_watch.request(request);
    if (hostPictures().hasAnswer(*m_picture)) {
        show(m_picture->drawing, m_asked);
    } else if (m_asked.url != m_shown.url && !m_overdue.isActive()) {
        m_overdue.start();
    }
}

/// A user's picture takes up to 40 MB on a large screen. A hidden tab keeps a blur of it, to show until the picture is back.
void ViewBackdrop::shrink()
{
    m_veiledTile = {};
    if (m_picture && (m_picture->running || m_picture->drawing.covers)) {
        m_picture.reset();
        m_watch.clear();
    }
    if (m_tile.covers && m_tile.digest != 0) {
        m_tile = {m_tile.image.scaled(hiddenPictureSide, hiddenPictureSide), 0, true};
    }
}

void ViewBackdrop::show(const Drawing &tile, const Request &request)
{
    m_overdue.stop();
    const Request before = std::exchange(m_shown, request);
    if (tile.image.cacheKey() == m_tile.image.cacheKey() && (tile.image.isNull() || request.viewing == before.viewing)) {
        return;
    }

    m_fade.stop();
    const bool zoomed = request.url == before.url && request.viewing.zoom != before.viewing.zoom;
    m_fading = zoomed && !tile.covers && !m_tile.covers ? m_tile : Drawing();
    if (!m_fading.image.isNull()) {
        m_fade.start();
    }
    m_tile = tile;
    m_veiledTile = {};

    QColor rows(toPixel(request.viewing.background));
    rows.setAlpha(alternateRowAlpha);
    tileChanged(tile.image, request.viewing, tile.image.isNull() ? QColor() : rows);
    repaint();
}

bool ViewBackdrop::paint(QPaintDevice *device, const QRect &area, const Veiled &veiled)
{
    // A new color scheme or screen needs no event of its own, since it repaints the view.
    const Request now = currentRequest();
    if (now != m_asked || (isStretched() && m_resized != pixels())) {
        QMetaObject::invokeMethod(this, &ViewBackdrop::follow, Qt::QueuedConnection);
    }
    if (m_tile.image.isNull()) {
        return false;
    }
    QPainter painter(device);
    // A tile for another scheme would hide the labels.
    if (now.viewing.text != m_shown.viewing.text || now.viewing.background != m_shown.viewing.background) {
        painter.fillRect(area, QColor(toPixel(now.viewing.background)));
        return false;
    }
    const double ratio = device->devicePixelRatio();
    const QRect deviceArea = QTransform::fromScale(ratio, ratio).mapRect(QRectF(area)).toAlignedRect().adjusted(-1, -1, 1, 1);
    const QRect veiledArea = veiled.color.alpha() > 0 ? veiled.rect & area : QRect();
    const bool copiesVeil = !veiledArea.isEmpty() && !m_tile.covers && m_fading.image.isNull() && ratio == std::floor(ratio);
    const QRect copied = copiesVeil ? QTransform::fromScale(ratio, ratio).mapRect(veiledArea) : QRect();
    if (copiesVeil && (m_veiledTile.isNull() || m_veil != veiled.color)) {
        m_veil = veiled.color;
        m_veiledTile = m_tile.image.copy();
        QPainter(&m_veiledTile).fillRect(m_veiledTile.rect(), m_veil);
    }

    painter.scale(1 / ratio, 1 / ratio);
    for (const QRect &plain : QRegion(deviceArea) - copied) {
        paintTile(painter, m_tile, plain);
    }
    if (copiesVeil) {
        paintRepeated(painter, m_veiledTile, copied);
        return true;
    }
    if (!m_fading.image.isNull()) {
        painter.setOpacity(m_fade.currentValue().toDouble());
        paintTile(painter, m_fading, deviceArea);
        painter.setOpacity(1);
    }
    if (!veiledArea.isEmpty()) {
        painter.resetTransform();
        paintVeilMiddle(painter, veiledArea, veiled.color);
    }
    return true;
}

void ViewBackdrop::paintTile(QPainter &painter, const Drawing &tile, const QRect &deviceArea) const
{
    if (tile.covers && tile.image.size() != pixels()) {
        painter.drawImage(QRect({}, pixels()), tile.image);
    } else {
        paintRepeated(painter, tile.image, deviceArea);
    }
}

}
