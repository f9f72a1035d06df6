// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"
#include "grammar/look1/mutation.h"

#include <array>

namespace Scenery::Grammar
{

/// Symmetry: one child in n-fold rotation, or beside its mirror image.
struct SymmetryTable {
    // The paper's parameters.
    Range folds = {"n", 2, 8, 2};
    Chance hasOffset = {"offset", 0.3};
    Range offset = {"offsetTrans", 0.1, 0.5};
    Range childScale = {"Cscale", 0.3, 0.6};

    // Scenery's own. A lone pair is wide and low, so it spreads like wings, with a smaller pair beneath.
    Range spread = {"spread", 0.55, 1.15};
    Range lowerScale = {"lowerScale", 0.55, 0.85};
    Chance armUp = {"armUp", 0.65};
    /// The hub can hide much of a file's marking, so its size shows the trim.
    std::array<double, Mutation::trims> hubTrims = {1, 0.9, 0.8, 1.1};
};

}
