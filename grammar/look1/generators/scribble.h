// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"

namespace Scenery::Grammar
{

/// Scribble: the track of a pen that is pulled towards one attractor after another, and slowed by friction.
struct ScribbleTable {
    // The paper's parameters.
    Chance zigzag = {"zigzag", 0.5};
    Range attractorsAtRoot = {"n", 2, 30};
    Range attractorsBelow = {"n", 10, 20};
    Range attractorsOfZigzag = {"n", 10, 40};
    Range randomFriction = {"friction", 0.85, 0.98};
    Range zigzagFriction = {"friction", 0.8, 0.9};
    Range advance = {"opposingRatio", 0.05, 0.2};
    double jitter = 0.1;
    double arrival = 0.03;
    double farAway = 0.2;
    double leastForce = 0.01;
    double mostForce = 0.08;
    /// The method has no such bound, and its pen can circle an attractor for ever.
    int mostSteps = 60;

    // Scenery's own. A bold pen has room for a few strokes only; two or three strokes of a zig-zag would be a rune.
    int leastStrokes = 4;
    int attractorsPerStroke = 12;
    int knotsPerStroke = 4;
    int walksTried = 6;
    double shortestStroke = 0.45;
    double longestStroke = 1.1;
    double leastTurn = 0.4 * pi;
    double mostTurn = 0.62 * pi;
    Range flare = {"flare", -0.7, 0.7};
    /// The pen presses harder as it goes, so that strokes that cross or touch can still be told apart.
    Range firstPressure = {"pressure", 0.3, 0.55};
    double lastPressure = 1.3;
    double slant = 0.11;
    Chance hasFace = {"hasFace", 0.6};
    Range quarters = {"tilt", 0, 3};
};

}
