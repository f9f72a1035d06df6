// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/mapstyle.h"

#include "textures/core/tone.h"

#include <QFontMetricsF>
#include <QPainter>

namespace Scenery
{
namespace
{

/// Oklab lightness. Overlay blending needs room on both sides of a color; HSV blending only darkens, so it starts higher.
constexpr struct {
    double light = 0.74;
    double dark = 0.56;
    double gaborLift = 0.07;
} lightness;

/// The share of the text's color in secondary text, which keeps a contrast of 4.5:1 on plates and title bars.
constexpr double faintShare = 0.76;

/// In logical pixels.
constexpr struct {
    int namePixels = 11;
    int largeNamePixels = 14;
    int detailPixels = 11;
    QMarginsF padding{4, 1, 4, 1};
    double radius = 3;
    double opacity = 0.88;
    /// A name that is cut to less than this says nothing.
    double leastWidth = 42;
} plate;

}

Rgb MapStyle::background() const
{
    const Rgb color = Tone::breeze(dark).background;
    return monochrome ? Rgb{color.g, color.g, color.g} : color;
}

QColor MapStyle::text() const
{
    const Rgb color = Tone::breeze(dark).text;
    return toPixel(monochrome ? Rgb{color.g, color.g, color.g} : color);
}

QColor MapStyle::faintText() const
{
    return toPixel(mix(background(), fromPixel(text().rgb()), faintShare));
}

Rgb MapStyle::neutral() const
{
    return areaColor(0, 0);
}

Rgb MapStyle::areaColor(double hue, double chroma, double lift) const
{
    const double base = (dark ? lightness.dark : lightness.light) + (shading.method == Shading::Method::Gabor ? lightness.gaborLift : 0);
    return fromOklch(base + lift, chroma, hue);
}

QFont mapFont(int pixels, QFont::Weight weight)
{
    QFont font;
    font.setPixelSize(pixels);
    font.setWeight(weight);
    // Colored fringes suit one screen only, and a map may be saved.
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

bool paintLabel(QPainter &painter, const QRectF &room, const MapLabel &label, const MapStyle &style)
{
    const QFont nameFont = label.large ? mapFont(plate.largeNamePixels, QFont::DemiBold) : mapFont(plate.namePixels);
    const QFont detailFont = mapFont(plate.detailPixels);
    const QFontMetricsF names(nameFont);
    const QFontMetricsF details(detailFont);
    const QRectF inner = room - plate.padding;
    const double wholeWidth = names.horizontalAdvance(label.name) + 1;
    if (inner.height() < names.height() || inner.width() < (label.isWhole ? wholeWidth : std::min(plate.leastWidth, wholeWidth))) {
        return false;
    }
    const QString name = label.isWhole ? label.name : names.elidedText(label.name, Qt::ElideMiddle, inner.width());
    const double detailWidth = details.horizontalAdvance(label.detail);
    // The plate must leave most of the texture to be seen.
    const bool detailed =
        !label.detail.isEmpty() && detailWidth <= inner.width() && inner.height() >= 2 * names.height() + details.height();

    QRectF box(
        inner.topLeft(),
        QSizeF(std::max(names.horizontalAdvance(name), detailed ? detailWidth : 0), names.height() + (detailed ? details.height() : 0)));
    if (label.centred) {
        box.moveCenter(room.center());
    }
    box = box.toRect();
    QColor ground = toPixel(style.background());
    ground.setAlphaF(plate.opacity);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ground);
    painter.drawRoundedRect(box + plate.padding, plate.radius, plate.radius);

    const int flags = Qt::TextDontClip | (label.centred ? Qt::AlignHCenter : Qt::AlignLeft);
    painter.setPen(style.text());
    painter.setFont(nameFont);
    painter.drawText(box, flags | Qt::AlignTop, name);
    if (detailed) {
        painter.setPen(style.faintText());
        painter.setFont(detailFont);
        painter.drawText(box, flags | Qt::AlignBottom, label.detail);
    }
    return true;
}

}
