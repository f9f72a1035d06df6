// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/preview/signature.h"

// The two methods that the paper compares its map with. Each returns a sample for each cell, row by row.

namespace Scenery::Bench
{

/// Kohonen's self-organising map in its batch form. Each cell then takes the nearest sample that no other has taken.
std::vector<int> plainSelfOrganizingMap(const Preview::Signatures &signatures, PixelSize grid);

/// Greedy farthest-point selection, laid out by multidimensional scaling and split into the grid as a k-d tree.
std::vector<int> farthestPointsOnGrid(const Preview::Signatures &signatures, PixelSize grid);

}
