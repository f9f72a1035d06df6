// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/name/seeds.h"

#include <array>

namespace Scenery::Grammar
{

/// How one file's icon departs from its family's. A default Mutation changes nothing.
struct Mutation {
    static constexpr int markings = 11;
    static constexpr int accents = 7;
    static constexpr int trims = 4;

    /// The pattern across the main shape, from 1 to `markings`; 0 is none.
    int marking = 0;
    /// The third color.
    int accent = 0;
    /// Which small parts take the third color.
    int trim = 0;
    /// Added to the root's count of corners, arms or children.
    int count = 0;
    /// Multiplies the size of the root's children.
    double proportion = 1;
    /// Degrees added to the main hue.
    double hueShift = 0;
    /// How far the main color has drifted along a long series, in Oklab: across its hue, and away from gray.
    double driftAcross = 0;
    double driftOutward = 0;
};

/// The steps by which relatives differ.
struct MutationTable {
    // Ordered so that consecutive entries are far apart.
    std::array<int, 3> counts = {0, 1, -1};
    std::array<double, 5> proportions = {1.0, 1.3, 0.87, 1.15, 0.75};

    // A weak setting drops the boldest traits first.
    double leastForCount = 0.7;
    double leastForMarking = 0.4;
    double hueShiftAtDefault = 5;

    // Numbers that are far apart can share several traits, so the main color goes once round a small circle in so many files.
    // The circle starts at the clan's color, which the first few versions of a file therefore keep.
    std::uint64_t driftPeriod = 131;
    double driftRadius = 0.036;
};

/// @p strength is 1 by default. At 0 a family has one icon.
Mutation mutationOf(const MutationTable &table, const NameSeeds &seeds, double strength);

}
