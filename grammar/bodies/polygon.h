// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/geometry.h"

#include <vector>

namespace Scenery::Grammar
{

using Polygon = std::vector<Point>;

/**
 * Slides each corner of a polygon in device space along the outline to the boundary between two rows of pixels, where
 * that moves the outline by an invisible amount.
 *
 * Cairo computes a row in which no edge starts or ends in one exact step, and samples any other row 15 times.
 */
void alignToRows(Polygon &polygon);

/// Keeps the part of the polygon where dot(normal, point) >= least.
void clip(const Polygon &polygon, Point normal, double least, Polygon &kept);

}
