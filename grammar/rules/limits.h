// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

/// What a look may ask for. A look is drawn inside other programs, so each of these bounds its time or its memory.
namespace Scenery::Grammar::Rules::Limits
{

constexpr int files = 1000;
constexpr int bytesOfLook = 4 << 20;
constexpr int bytesOfRules = 256 << 10;
constexpr int bytesOfPart = 64 << 10;

/// Of lists and maps in the rules, and of groups in a part.
constexpr int nesting = 24;
/// The most rules that lead to one another without a step of depth.
constexpr int chain = 12;
constexpr int options = 1000;
constexpr int weight = 100;

/// The most that a look may set as its budget. A shape counts once for each so many points that it has begun.
constexpr int shapes = 10'000;
constexpr int pointsOfShape = 48;
/// The children in one slot of a generator.
constexpr int count = 128;

/// As multiples of the radius of the root or of a part's page. What is larger or further out is left out or refused.
constexpr double extent = 16;
constexpr double leastSize = 0.001;

}
