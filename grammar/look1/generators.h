// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/node.h"
#include "grammar/look1/mutation.h"

#include <array>

namespace Scenery::Grammar
{

struct Tables;

void generateRadial(const Tables &tables, Node &node, const Mutation &mutation);
void generateSpiral(const Tables &tables, Node &node, const Mutation &mutation);
void generateShape(const Tables &tables, Node &node, const Mutation &mutation);
void generatePath(const Tables &tables, Node &node, const Mutation &mutation);
void generateScribble(const Tables &tables, Node &node, const Mutation &mutation);
void generateSymmetry(const Tables &tables, Node &node, const Mutation &mutation);
void generateLine(const Tables &tables, Node &node, const Mutation &mutation);
void generateFigure(const Tables &tables, Node &node, const Mutation &mutation);
void generateDot(const Tables &tables, Node &node, const Mutation &mutation);
void generateSmile(const Tables &tables, Node &node, const Mutation &mutation);

/// Which generator may be whose child, and how likely it is.
struct GeneratorTable {
    struct Rule {
        /// A look whose generator differs by more than its table names another function here.
        void (*generate)(const Tables &, Node &, const Mutation &);
        /// Below this size, in root radii, its shape could not be made out.
        double leastSize;
    };

    /// In the order of Generator.
    std::array<Rule, generatorCount> rules = {{
        {generateRadial, 0.12},
        {generateSpiral, 0.3},
        {generateShape, 0.14},
        {generateShape, 0.35}, // inside
        {generatePath, 0.26},
        {generateScribble, 0.42},
        {generateSymmetry, 0.26},
        {generateLine, 0.1},
        {generateFigure, 1},
        {generateDot, 0},
        {generateSmile, 0},
    }};

    /// In the order of Role. A root's weights make up for rejection, which takes most lines and figures as too thin.
    // clang-format off
    std::array<std::array<double, generatorCount>, roleCount> weights = {{
        // radial spiral shape inside path scribble symmetry line figure dot smile
        {   15,    6,    13,     9,   10,     3,      18,    26,   21,   0,   0}, // root
        {    3,    1,     5,     1,    1,     0,       0,     4,    0,   0,   0}, // arm
        {    4,    1,     4,     0,    1,     0,       1,     7,    0,   2,   0}, // limb
        {    0,    0,     0,     0,    0,     0,       0,     1,    0,   0,   0}, // leg
        {    5,    0,     2,     0,    0,     0,       1,     0,    0,   2,   0}, // bead
        {    4,    0,     0,     0,    0,     0,       0,     1,    0,   0,   0}, // head
        {    7,    2,     2,     0,    1,     0,       3,     1,    0,   3,   0}, // inlay
        {    0,    0,     0,     0,    0,     0,       0,     0,    0,   1,   0}, // eye
        {    0,    0,     0,     0,    0,     0,       0,     0,    0,   1,   0}, // pupil
        {    1,    0,     0,     0,    0,     0,       0,     0,    0,   1,   4}, // mouth
    }};
    // clang-format on
};

/// Picks the generator for a node whose role, level, size and seed are set. It is a terminal if none of @p allowed fits.
Generator chooseGenerator(const GeneratorTable &table, const Node &node, GeneratorSet allowed);

/// Runs the node's generator, which gives it parameters, a body and slots.
void generate(const Tables &tables, Node &node, const Mutation &mutation);

}
