// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/mutation.h"
#include "grammar/node.h"

#include <bitset>
#include <string_view>

namespace Scenery::Grammar
{

using GeneratorSet = std::bitset<choosableGenerators>;

/// The name in the settings and in `scenery explain`.
std::string_view nameOf(Generator generator);
std::string_view nameOf(Role role);

/// Picks the generator for a node whose role, level, size and seed are set. It is a terminal if none of @p allowed fits.
Generator chooseGenerator(const Node &node, GeneratorSet allowed);

/// Runs the node's generator, which gives it parameters, a body and slots.
void generate(Node &node, const Mutation &mutation);

void generateRadial(Node &node, const Mutation &mutation);
void generateSpiral(Node &node, const Mutation &mutation);
void generateShape(Node &node, const Mutation &mutation);
void generatePath(Node &node, const Mutation &mutation);
void generateScribble(Node &node, const Mutation &mutation);
void generateSymmetry(Node &node, const Mutation &mutation);
void generateLine(Node &node, const Mutation &mutation);
void generateFigure(Node &node, const Mutation &mutation);
void generateDot(Node &node, const Mutation &mutation);
void generateSmile(Node &node, const Mutation &mutation);

}
