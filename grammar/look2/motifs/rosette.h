// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// "radial": petals around a heart, spread in a fan, or seen from the side.
struct RosetteTable {
    /// No count is 3, which makes a hazard sign, or 4, which makes a cross. A file's count moves along the list.
    std::array<int, 7> petals = {5, 6, 7, 8, 9, 10, 12};
    Range petalStep = {"petalStep", 0, 4, 2.2};
    Range smallPetalStep = {"petalStep", 0, 3, 1.5};
    Range heart = {"heart", 0.2, 0.44};
    Range width = {"width", 0.32, 0.58};
    /// What stands between the petals: sepals behind them, longer rays, or pearls.
    std::array<double, 3> betweenWeights = {3, 2, 2};

    enum Kind { Flower, Fan, Lotus, KindCount };
    std::array<double, KindCount> kindWeights = {6, 2, 2};
    /// The angle between a lotus's petals.
    Range lotusStep = {"lotusStep", 0.52, 0.66};
    /// On each side of the middle one.
    Range fanPetals = {"fanPetals", 3, 4};
    /// The angle of the last.
    Range fanSpread = {"fanSpread", 1.05, 1.5};
};

void growRosette(Motif &motif);
/// The long form: a stalk that ends in a round child.
void growUmbel(Motif &motif);

}
