// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"

#include <array>

namespace Scenery::Grammar
{

/// Radial: a regular polygon with a child at its corners, and perhaps eyes and a mouth.
struct RadialTable {
    // The parameters of Bergel's port, since the supplement lacks this generator.
    Range corners = {"n", 3, 12, 2};
    Chance hasCornerChild = {"hasChild", 0.5};
    Range cornerScale = {"childScale", 0.15, 0.7};
    Chance topOnly = {"topOnly", 0.5};
    Range topAngle = {"topAngle", pi / 2, pi / 1.2};
    Chance hasMouth = {"hasMouth", 0.6};
    Range mouthScale = {"mouthScale", 0.1, 0.3};
    Range mouthDrop = {"mouthDrop", 0.2, 0.3};
    Chance hasEyes = {"hasEyes", 0.3};
    Range eyeScale = {"eyeScale", 0.1, 0.4};
    Range eyeOffset = {"eyeOffset", 0.2, 0.3};

    // Scenery's own: what runs from corner to corner. Straight edges between many corners would make yet another disc.
    // In the order: straight, star, petal, hollow, cog.
    std::array<double, 5> edgesOfThree = {3, 0, 2, 0, 0};
    std::array<double, 5> edgesOfFew = {4, 2, 2, 1.5, 1.5};
    std::array<double, 5> edgesOfMany = {0, 3, 3, 1.5, 1.5};
    std::array<double, 5> edgesOfHead = {3, 0, 1, 0, 0};
    int manyCorners = 7;
    Range waist = {"waist", 0.5, 0.75};
    Range rounding = {"rounding", 0.08, 0.3};
    Range stretch = {"stretch", -0.3, 0.3};
    Chance cornerUp = {"cornerUp", 0.65};
};

}
