// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/traits.h"

#include <algorithm>
#include <cmath>

namespace Scenery::Grammar
{

Traits traitsOf(const TraitTable &table, const NameSeeds &seeds, double strength)
{
    // Traits step with the serial number, so neighbors in a series differ by construction.
    const auto step = [](Random &start, std::uint64_t steps, std::size_t values) {
        return static_cast<int>((start.next() % values + steps % values) % values);
    };
    Random family(seeds.family);
    Traits traits;
    traits.seed = derive(seeds.family, 0);
    traits.livery = table.liveries[step(family, 0, table.liveries.size())];
    traits.sway = table.sways[step(family, 0, table.sways.size())];
    traits.tilt = step(family, 0, TraitTable::bearings);
    traits.division.line = table.lines[step(family, 0, table.lines.size())];
    const int plateSteps = family.integer(0, table.familySteps);
    // The boldest traits start near the clan's, and move on with the numbers.
    const auto walk = [&](Seed numbering, std::uint64_t serial) {
        Random clan(derive(seeds.clan, numbering));
        traits.division.tints = table.plates[step(clan, serial + plateSteps, table.plates.size())];
        traits.bearing = step(clan, serial, TraitTable::bearings * table.numbersPerBearing) / table.numbersPerBearing;
    };
    walk(0, 0);
    if (strength <= 0) {
        return traits;
    }

    // The bold traits know only the words and the numbers, so a copy keeps them.
    Random bold(derive(seeds.family, seeds.numbering));
    const auto next = [&](const auto &values) { return values[step(bold, seeds.serial, values.size())]; };
    const Livery livery = next(table.liveries);
    const Division::Line line = next(table.lines);
    const double sway = next(table.sways);
    const int count = next(table.counts);
    if (strength >= table.leastForLivery) {
        traits.livery = livery;
    }
    if (strength >= table.leastForCount) {
        traits.seed = derive(derive(seeds.family, seeds.numbering), seeds.serial);
        traits.division.line = line;
        walk(seeds.numbering, seeds.serial);
        traits.sway = sway;
        traits.count = count;
    }
    traits.proportion = std::pow(next(table.proportions), std::sqrt(std::min(strength, 1.0)));
    traits.fullness = std::pow(next(table.fullnesses), std::sqrt(strength));
    traits.shade = next(table.shades) * std::min(strength, 1.0);

    Random series(seeds.series);
    traits.accent = step(series, seeds.serial + seeds.padding, TraitTable::accents);
    traits.inlay = step(series, seeds.serial + seeds.padding, TraitTable::inlays);
    traits.twoToned = step(series, seeds.serial + seeds.padding, 2) == 1;
    traits.livery.inlay = table.inlayTints[step(series, seeds.serial + seeds.padding, table.inlayTints.size())];
    traits.hueShift = Random(seeds.variant).uniform(-1, 1) * table.hueShiftAtDefault * strength * strength * strength;
    return traits;
}

}
