// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/drawing/drawing.h"

namespace Scenery::Grammar::Rules
{

/// The side of the drawings that these functions look at.
constexpr int inspectedSize = 64;

/// Whether the drawing's outline, or one of its colors, repeats three to six times around its center and has no mirror axis.
bool isPinwheel(const Drawing &drawing);

/// Whether its left half is the mirror image of its right.
bool isOwnMirrorImage(const Drawing &drawing);

}
