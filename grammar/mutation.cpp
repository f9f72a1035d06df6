// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/mutation.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace Scenery::Grammar
{
namespace
{

// Ordered so that consecutive entries are far apart.
constexpr std::array counts = {0, 1, -1};
constexpr std::array proportions = {1.0, 1.3, 0.87, 1.15, 0.75};

// A weak setting drops the boldest traits first.
constexpr double leastForCount = 0.7;
constexpr double leastForMarking = 0.4;
constexpr double hueShiftAtDefault = 5;

// Numbers that are far apart can share several traits, so the main colour goes once round a small circle in so many files.
// The circle starts at the clan's colour, which the first few versions of a file therefore keep.
constexpr std::uint64_t driftPeriod = 131;
constexpr double driftRadius = 0.036;

}

Mutation mutationOf(const NameSeeds &seeds, double strength)
{
    if (strength <= 0) {
        return {};
    }
    // The traits' numbers of values (11, 7, 5, 4, 3) share no factor, and each trait steps with the serial number.
    // So neighbours in a series differ in every trait, and no combination returns within 4,620 files.
    Random series(seeds.series);
    const auto trait = [&](int values) { return static_cast<int>((series.integer(0, values - 1) + seeds.serial % values) % values); };
    Random fine(seeds.variant);

    Mutation mutation;
    mutation.marking = (1 + trait(Mutation::markings)) * (strength >= leastForMarking ? 1 : 0);
    mutation.accent = trait(Mutation::accents);
    mutation.trim = (trait(Mutation::trims) + seeds.padding) % Mutation::trims;
    mutation.count = counts[(trait(counts.size()) + seeds.padding) % counts.size()] * (strength >= leastForCount ? 1 : 0);
    mutation.proportion = std::pow(proportions[trait(proportions.size())], std::sqrt(strength)) * fine.uniform(0.97, 1.03);
    mutation.hueShift = fine.uniform(-1, 1) * hueShiftAtDefault * strength * strength * strength;
    const double turn = 2 * std::numbers::pi * static_cast<double>(seeds.serial % driftPeriod) / driftPeriod;
    mutation.driftAcross = driftRadius * std::min(strength, 1.0) * (1 - std::cos(turn));
    mutation.driftOutward = driftRadius * std::min(strength, 1.0) * -std::sin(turn);
    return mutation;
}

}
