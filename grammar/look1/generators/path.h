// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"

#include <array>

namespace Scenery::Grammar
{

/// Along-a-path: an open stretch of an outline, with children along it.
struct PathTable {
    // The paper's parameters. Its outline's are in ProfileTable.
    Chance hasChild = {"hasChild", 0.8};
    Range childScale = {"Cscale", 0.1, 0.6};
    Range power = {"n", 3, 6};
    double openShare = 0.7;

    // Scenery's own. A stretch of a closed outline is always a C, so some are unrolled, and some bend both ways.
    Range curl = {"curl", 0.55, 1.15};
    Chance serpentine = {"serpentine", 0.35};
    Range girth = {"girth", 0.2, 0.34};
    Range eighths = {"tilt", 0, 7};
    // In the order: even, crescent, horn.
    std::array<double, 3> tapers = {1, 2, 2};
    // In the order: outward, bothsides, ontop.
    std::array<double, 3> seats = {3, 1, 2};
};

}
