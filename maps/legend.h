// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/mapstyle.h"

namespace Scenery
{

/// What a map's colors and textures mean.
struct Legend {
    struct Entry {
        QString label;
        /// A second line.
        QString detail;
        Rgb color;
        int textureClass = ShadedPicture::noTexture;
    };
    struct Scale {
        QString title;
        QList<Entry> entries;
    };

    QList<Scale> scales;
    TextureClasses textures;
};

/// The legend's height at a width, in logical pixels; a scale that does not fit is wrapped.
int legendHeight(const Legend &legend, int width);
QImage paintLegend(const Legend &legend, int width, const MapStyle &style, double pixelRatio = 1);

/// A page for a map: a heading above, and the legend below.
struct MapSheet {
    QString title;
    QString subtitle;
    Legend legend;
    /// A path that is too long loses its start, and any other title its end.
    bool isTitlePath = true;
};

/// What the page adds around a map, where the page is @p width wide. Only the bottom depends on that.
QMargins sheetMargins(const MapSheet &sheet, int width);
QImage paintSheet(const MapSheet &sheet, const QImage &map, const MapStyle &style);

}
