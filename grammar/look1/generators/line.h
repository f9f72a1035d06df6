// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"

#include <array>

namespace Scenery::Grammar
{

/// Line: a stem, with a child at each end and a row of children along it.
struct LineTable {
    // The paper's parameters.
    Range stemLength = {"len", 0.5, 1};
    Range sideCount = {"n", 3, 10, 1.5};
    Chance hasFootChild = {"hasEC1", 0.75};
    Chance hasTipChild = {"hasEC2", 0.75};
    Chance hasSideChild = {"hasC3", 0.5};
    Range footScale = {"C1scale", 0.15, 0.6};
    Range tipScale = {"C2scale", 0.15, 0.6};
    Range sideScale = {"C3scale", 0.05, 0.7, 1.5};
    Chance doubleSided = {"C3doublesided", 0.8};
    Range sideAngle = {"C3angle", -pi / 4, pi / 4};
    Chance tapered = {"C3taper", 0.3};
    Chance increasing = {"C3increase", 0.3};
    double taperRatio = 1.5;

    // Scenery's own: the stem's half-width at five places from foot to tip, as a share of its girth.
    std::array<std::array<double, 5>, 6> builds = {{
        {0.2, 1, 1.25, 0.8, 0.06}, // Leaf
        {1, 0.78, 0.56, 0.34, 0.12}, // Thorn
        {0.2, 0.4, 0.62, 0.84, 1.05}, // Drop
        {0.62, 0.62, 0.62, 0.62, 0.62}, // Rod
        {0.26, 0.26, 0.26, 0.26, 0.26}, // Stalk
        {1, 0.7, 0.2, 0.5, 0.72}, // Skittle
    }};
    // In the order: leaf, thorn, drop, rod, stalk, skittle.
    std::array<double, 6> buildsOfRoot = {4, 2, 2, 1, 1.5, 1.5};
    std::array<double, 6> buildsOfLimb = {3, 3, 3, 1.5, 2.5, 0};
    std::array<double, 6> buildsOfLeg = {0, 1, 0, 2, 0, 0};
    std::array<double, 6> buildsOfHead = {0, 1, 0, 0, 0, 0};
    std::array<double, 6> buildsOfInlay = {2, 1, 1, 0, 0, 0};
    std::array<double, 4> tiltWeights = {6, 3, 1, 1}; // Upright, slanted right, level, slanted left
    std::array<double, 4> tilts = {0.0, pi / 4, pi / 2, -pi / 4};
};

}
