// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"

#include <array>

namespace Scenery::Grammar
{

/// Figure: an animal, with a trunk, a head, legs and a tail.
struct FigureTable {
    // The paper's parameters. They are shares of the whole figure, and are enlarged here as a cartoonist would.
    Range headScale = {"headScale", 0.1, 0.2};
    Range legScale = {"legScale", 0.3, 0.6};
    Range tailScale = {"tailScale", 0.1, 0.4};

    // Scenery's own.
    // In the order: beast, bird, upright.
    std::array<double, 3> postures = {4, 3, 2};
    Range girth = {"girth", 0.32, 0.5};
    Range neck = {"neck", 0, 0.6, 2};
    Chance facingLeft = {"facingLeft", 0.5};
    Chance hasCrest = {"hasCrest", 0.4};
};

}
