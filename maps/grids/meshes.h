// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/layout.h"

// The two ways in which a NetCDF file places a curvilinear grid. They need lockNetCdf(), and failures throw Error.

namespace Scenery
{

/// A longitude and a latitude for every cell.
struct CoordinatePair {
    const StoredVariable *longitudes = nullptr;
    const StoredVariable *latitudes = nullptr;
    /// The two dimensions of the data that they span, by their places, the slower first.
    std::array<int, 2> indices{};
};

/// Among the coordinates that the variable has @p listed, or else in the whole file unless its @p kept axes have degrees of their own.
std::optional<CoordinatePair> findCoordinatePair(const StoredVariable &variable, const std::vector<const StoredVariable *> &listed,
                                                 const std::vector<int> &kept, bool hasOwnDegrees, QStringList &warnings);

std::shared_ptr<const Mesh> meshOfPair(const CoordinatePair &pair, const StoredVariable &variable, const Layout &layout);

/// From a rotated pole or a projection. Null if the variable has neither.
std::shared_ptr<const Mesh> meshOfGridMapping(const StoredVariable &variable, const Grid &grid, QStringList &warnings);

}
