// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/node.h"

namespace Scenery::Grammar
{

/// How finely discs are packed.
struct RelaxationTable {
    int rounds = 8;
    // Probes stand in for the body's area: up to this many on each of so many rings.
    double probeDensity = 48;
    int rings = 6;
    double smallestGap = 0.04;
};

/**
 * Packs discs into a closed body that can be seen whole from the origin.
 *
 * The first @p relaxed start at random and are spread by Lloyd's relaxation: each moves to the centroid of the part of
 * the body that is nearest to it, again and again. The others, up to @p total, each fill the largest gap that is left.
 * No disc crosses another or the outline.
 */
std::pmr::vector<Knot> packDiscs(const RelaxationTable &table, const Body &body, int relaxed, int total, Random &random);

}
