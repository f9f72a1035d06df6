// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/mutation.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace Scenery::Grammar
{

Mutation mutationOf(const MutationTable &table, const NameSeeds &seeds, double strength)
{
    if (strength <= 0) {
        return {};
    }
    // The traits' numbers of values (11, 7, 5, 4, 3) share no factor, and each trait steps with the serial number.
    // So neighbors in a series differ in every trait, and no combination returns within 4,620 files.
    Random series(seeds.series);
    const auto trait = [&](int values) { return static_cast<int>((series.integer(0, values - 1) + seeds.serial % values) % values); };
    Random fine(seeds.variant);

    Mutation mutation;
    mutation.marking = (1 + trait(Mutation::markings)) * (strength >= table.leastForMarking ? 1 : 0);
    mutation.accent = trait(Mutation::accents);
    mutation.trim = (trait(Mutation::trims) + seeds.padding) % Mutation::trims;
    mutation.count =
        table.counts[(trait(table.counts.size()) + seeds.padding) % table.counts.size()] * (strength >= table.leastForCount ? 1 : 0);
    mutation.proportion = std::pow(table.proportions[trait(table.proportions.size())], std::sqrt(strength)) * fine.uniform(0.97, 1.03);
    mutation.hueShift = fine.uniform(-1, 1) * table.hueShiftAtDefault * strength * strength * strength;
    const double turn = 2 * std::numbers::pi * static_cast<double>(seeds.serial % table.driftPeriod) / table.driftPeriod;
    mutation.driftAcross = table.driftRadius * std::min(strength, 1.0) * (1 - std::cos(turn));
    mutation.driftOutward = table.driftRadius * std::min(strength, 1.0) * -std::sin(turn);
    return mutation;
}

}
