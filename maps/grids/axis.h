// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace Scenery
{

/// One dimension of a grid, and what its file says about it.
struct Axis {
    QString name;
    qsizetype size = 1;
    /// The coordinates of the cells' middles, which rise or fall throughout. Empty if the file has none.
    std::vector<double> values;
    QString units;
    QString calendar;
    /// As for depths and pressures.
    bool isPositiveDown = false;

    bool isLongitude() const;
    bool isLatitude() const;
    bool falls() const;
    /// The mean distance between cells, or 1 without coordinates.
    double spacing() const;
    /// Whether no cell lies more than half a cell from where equal spacing would put it.
    bool isEven() const;

    /// A place is in cells, from the outer edge of the first. These need two coordinates, and go on beyond the ends.
    double coordinateAt(double place) const;
    double placeOf(double coordinate) const;

    /// Whether both have the same cells. Coordinates count only if both have them.
    bool matches(const Axis &other) const;
    /// A cell for a caption: a date, or the axis's name with a coordinate or a number.
    QString describe(qsizetype index) const;
};

}
