// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/timescale.h"

#include <vector>

namespace Scenery
{

/// One dimension of a grid, and what its file says about it.
struct Axis {
    /// X and Y are horizontal, but not longitude and latitude.
    enum class Role { Other, Longitude, Latitude, X, Y, Vertical, Time };

    QString name;
    qsizetype size = 1;
    /// The coordinates of the cells' middles. Empty if the file has none. On the axes of a Grid they rise or fall throughout.
    std::vector<double> values;
    QString units;
    QString calendar;
    /// As for depths and pressures.
    bool isPositiveDown = false;
    Role role = Role::Other;

    /// Even cells from one coordinate to another.
    static Axis even(qsizetype size, double from, double to);

    bool isLongitude() const;
    bool isLatitude() const;
    bool isEastward() const;
    bool isNorthward() const;
    /// Whether it has two coordinates or more.
    bool hasExtent() const;
    bool falls() const;
    bool isOrdered() const;
    /// Takes it for a plain axis if its coordinates are too large for the degrees that it claims.
    void checkDegrees();
    /// The mean distance between cells, or 1 without coordinates.
    double spacing() const;
    /// Whether no cell lies more than so many cells from where equal spacing would put it.
    bool isEven(double tolerance) const;

    /// A place is in cells, from the outer edge of the first. These go on beyond the ends. Without an extent, a place is its own
    /// coordinate. Where the axis leaps over a stretch, as a grid of sea ice does over the tropics, the place is NaN.
    double coordinateAt(double place) const;
    double placeOf(double coordinate) const;

    /// None unless it is an axis of dates.
    std::optional<Moment> momentOf(qsizetype index) const;
    /// Whether both have the same cells, in whatever units and calendars. Coordinates count only if both have them.
    bool matches(const Axis &other) const;
    /// A cell for a caption: a date, or the axis's name with a coordinate or a number.
    QString describe(qsizetype index) const;
    /// From its first cell to its last.
    QString describeExtent() const;
};

}
