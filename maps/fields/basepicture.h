// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/fieldfiles.h"

namespace Scenery
{

class Plate;

/// What shows in the gaps of a field, such as the land in ocean data.
struct BasePicture {
    /// Where it came from, for messages.
    QString name;
    /// Premultiplied, so that it lies on any background. It has a pixel for each cell of the grid.
    QImage image;
    Grid grid;
    QStringList warnings = {};

    /**
     * The base with coordinates like the plate's. One that has none of its own is stretched over the plate. Throws Error if the two
     * cannot be matched, or lie apart.
     */
    BasePicture under(const Plate &plate) const;
};

/// A picture, a GeoTIFF, or the first step of a NetCDF variable. Numbers are shades of gray, with a step at zero as for a coast.
/// Throws Error.
BasePicture readBase(const GridAddress &address);

/// The place on an axis of a base at a coordinate, or NaN beyond it.
double placeOnBase(const Axis &axis, double coordinate);

}
