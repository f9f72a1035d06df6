// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/rules/tree.h"

namespace Scenery::Grammar::Rules
{

/// Where and how one element is drawn.
struct Setting {
    Medium medium;
    /// From the root's space into the icon's pixels.
    Transform view;
    /// The side of the element's square, in pixels.
    double side;
    /// Where its roles begin among the drawing's colors.
    int firstColor;
    int depth;
};

/// Adds the shapes of a tree that are large enough to be seen.
void traceTree(const RuleSet &look, std::span<const Node> tree, const Setting &setting, Drawing &drawing);

/// Cuts a gap around where the tree's body will be, to part it from the elements beneath.
void traceHalo(const RuleSet &look, std::span<const Node> tree, const Setting &setting, Drawing &drawing);

}
