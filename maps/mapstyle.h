// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/shading.h"

#include <QFont>

class QPainter;

namespace Scenery
{

/// How a map, its labels and its legend look.
struct MapStyle {
    Shading shading = {};
    bool dark = false;
    /// No color: areas differ by texture alone, or by lightness where they must.
    bool monochrome = false;

    Rgb background() const;
    QColor text() const;
    QColor faintText() const;
    /// For an area whose color means nothing.
    Rgb neutral() const;
    /// The color at this Oklch hue and chroma, as light as suits the ground and the textures, plus @p lift.
    Rgb areaColor(double hue, double chroma, double lift = 0) const;
};

/// The application's font at a height in logical pixels.
QFont mapFont(int pixels, QFont::Weight weight = QFont::Normal);

struct MapLabel {
    QString name;
    /// A second line, if there is room for it.
    QString detail;
    /// The top left corner of its room, or the centre.
    bool centred = false;
    bool large = false;
    /// It is never shortened. Half of a place's name is another place's.
    bool isWhole = false;
};

/// Writes a label on a plate that keeps it readable over any texture. It is shortened to fit @p room, or left out, which gives false.
bool paintLabel(QPainter &painter, const QRectF &room, const MapLabel &label, const MapStyle &style);

}
