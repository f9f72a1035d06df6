// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/legend.h"
#include "maps/regions/variable.h"

// A map of regions, shaded by up to two columns of a table. All of it works on any thread of a QGuiApplication.

namespace Scenery
{

/// From sand to blue: the ends differ in hue and in lightness, and both leave room for a texture.
Spectral::ColorRange defaultRegionColors();

/// The style for regions, whose first texture class is faint rather than flat: flat means that a value is missing.
MapStyle regionMapStyle();

/// What a region map shows.
struct RegionShading {
    std::optional<RegionVariable> texture;
    std::optional<RegionVariable> color;
    Spectral::ColorRange colors = defaultRegionColors();
    /// If there is one, the classes take its colors in order, in place of the range's or those for categories.
    std::vector<Rgb> palette = {};
    bool hasLabels = true;

    /// Throws Error if this palette or the style's has fewer entries than there are classes.
    void check(const MapStyle &style) const;
};

/// The regions that a picture does not show in full.
struct RegionOmissions {
    /// They have no pixel.
    QList<int> unseen;
    /// Their labels do not fit.
    QList<int> unlabeled;
};

QImage paintRegionMap(const RegionData &data, const RegionShading &shading, const Viewport &viewport, const MapStyle &style,
                      RegionOmissions *omissions = nullptr);

Legend regionLegend(const RegionShading &shading, const MapStyle &style);

/// The label and the values of the region at a point of the viewport, one on each line. Empty if there is no region.
QString describeRegionAt(QPointF point, const RegionData &data, const RegionShading &shading, const Viewport &viewport);

}
