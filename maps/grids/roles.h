// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/axis.h"
#include "maps/grids/opennetcdf.h"

// What the variables of a NetCDF file measure: as the CF conventions tell it, and else by the names that models commonly use.

namespace Scenery
{

Axis::Role roleOf(const StoredVariable &coordinate);

/// For a dimension without coordinates. Only time and height are known that way.
Axis::Role roleOf(const StoredDimension &dimension);

/// For a vertical coordinate.
bool isPositiveDown(const StoredVariable &coordinate);

/// Whether it is a vector's component along the grid's own x or y, and not toward the east or the north.
bool isAlongGrid(const StoredVariable &variable);

/// Its values along two of its dimensions, as StoredVariable::read() takes them. Longitudes and latitudes come in degrees.
std::vector<double> readCoordinates(const StoredVariable &coordinate, int rows, int columns);

}
