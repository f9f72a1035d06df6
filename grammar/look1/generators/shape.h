// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"

#include <array>

namespace Scenery::Grammar
{

/// Around-a-shape and relaxed inside: a closed outline with children around it, inside it, or both.
struct ShapeTable {
    // The paper's parameters. Its outline's are in ProfileTable.
    Range power = {"n", 3, 6};
    Chance hasInner = {"hasIC", 0.6};
    Chance hasOuter = {"hasOC", 0.6};
    Range outerScale = {"OCscale", 0.1, 0.6};
    Range innerScale = {"ICscale", 0.1, 2};

    // Scenery's own. Children all the way round make a germ, so most shapes have them on one stretch.
    struct Stretch {
        double from;
        double to;
    };
    std::array<Stretch, 4> stretches = {{{0, 1}, {0, 0.4}, {0.62, 1}, {0.28, 0.74}}}; // All round, crown, roots, flanks
    std::array<double, 4> stretchWeights = {2, 3, 3, 2};
    Range stretch = {"stretch", -0.25, 0.25};
};

}
