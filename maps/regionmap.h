// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/legend.h"
#include "maps/regions.h"

// A map of regions, shaded by up to two columns of a table. All of it works on any thread of a QGuiApplication.

namespace Scenery
{

/// A column of the table, sorted into classes.
struct RegionVariable {
    QString title;
    /// One for each region.
    std::vector<std::optional<double>> values;
    Classes classes;

    static RegionVariable of(const RegionTable &table, int column, int classCount, Classes::Breaks breaks);
};

/// What a region map shows.
struct RegionShading {
    std::optional<RegionVariable> texture;
    std::optional<RegionVariable> color;
    Spectral::ColorRange colors;
};

/// From sand to blue: the ends differ in hue and in lightness, and both leave room for a texture.
Spectral::ColorRange defaultRegionColors();

/// The style for regions, whose first texture class is faint rather than flat: flat means that a value is missing.
MapStyle regionMapStyle();

/// At zoom 1 the picture fits the viewport, at its top left. Pixels of no region are shown in grey.
QImage paintRegionMap(const Regions &regions, const QList<RegionKey> &keys, const RegionShading &shading, const Viewport &viewport,
                      const MapStyle &style);

Legend regionLegend(const RegionShading &shading, const MapStyle &style);

}
