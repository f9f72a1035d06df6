// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"

#include <array>

namespace Scenery::Grammar
{

/// Around-a-spiral: a spiral of at least two revolutions, with children that grow towards its outer end.
struct SpiralTable {
    // The paper's parameters.
    std::array<Range, 4> segmentsByLevel = {{{"len", 25, 60}, {"len", 10, 30}, {"len", 5, 10}, {"len", 5, 5}}};
    Chance aligned = {"aligned", 0.5};
    Range alignedPoints = {"ppr", 3, 35, 2};
    Range pointsNumerator = {"pprNumerator", 3, 35};
    Range pointsDenominator = {"pprDenominator", 3, 7};
    Range childProbability = {"hasChild", 0.5, 1};
    Range centerScale = {"centerScale", 0.05, 0.6};
    Range outerScale = {"outerScale", 0.25, 1};
    double leastTurns = 2;

    // Scenery's own. More turns than this would close up into a gray disc at icon size.
    double mostTurns = 2.3;
    double turnsOfSmall = 1.45;
    /// With fewer points to a revolution than this, the spiral keeps its corners.
    double roundFrom = 6;
    Range tail = {"tail", 0, 1.1, 1.5};
    Range eighths = {"tilt", 0, 7};
};

}
