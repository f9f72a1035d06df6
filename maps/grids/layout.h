// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/grid.h"
#include "maps/grids/opennetcdf.h"

#include <QStringList>

namespace Scenery
{

constexpr qsizetype maxFieldCells = 16 << 20;

/// Throws Error for more than maxFieldCells.
void limitCells(const QString &name, qsizetype width, qsizetype height);

/// What the dimensions of a variable mean, and where its cells lie.
struct Layout {
    /// It has @p leastAxes axes or more, two of which are the grid's. It needs lockNetCdf(), and throws Error if it cannot be placed.
    static Layout of(const StoredVariable &variable, const QString &address, int leastAxes);

    Grid grid;
    /// The axes across the grid. Time is first and a volume's height is last. Otherwise the slowest is first.
    std::vector<Axis> others;
    /// The times, levels and places of which the variable has just one.
    std::vector<Axis> fixed;
    QStringList warnings;

    /// For those axes, their places among the variable's dimensions.
    int columnIndex = 0;
    int rowIndex = 0;
    std::vector<int> otherIndices;
    PlaneOrder order;
};

/// The names that a variable's attributes give for its coordinates.
QStringList coordinateNames(const StoredVariable &variable);

}
