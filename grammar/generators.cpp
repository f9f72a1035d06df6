// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/generators.h"

#include <array>

namespace Scenery::Grammar
{
namespace
{

struct GeneratorEntry {
    std::string_view name;
    void (*generate)(Node &, const Mutation &);
    /// Below this size, in root radii, its shape could not be made out.
    double leastSize;
};

// In the order of Generator.
constexpr std::array<GeneratorEntry, 11> generators = {{
    {"radial", generateRadial, 0.12},
    {"spiral", generateSpiral, 0.3},
    {"shape", generateShape, 0.14},
    {"inside", generateShape, 0.35},
    {"path", generatePath, 0.26},
    {"scribble", generateScribble, 0.42},
    {"symmetry", generateSymmetry, 0.26},
    {"line", generateLine, 0.1},
    {"figure", generateFigure, 1},
    {"dot", generateDot, 0},
    {"smile", generateSmile, 0},
}};

struct RoleEntry {
    std::string_view name;
    std::array<double, generators.size()> weights;
};

// Which generator may be whose child, and how likely it is. In the order of Role.
// A root's weights make up for rejection, which takes most lines and figures as too thin.
// clang-format off
constexpr std::array<RoleEntry, 10> roles = {{
    //          radial spiral shape inside path scribble symmetry line figure dot smile
    {"root",   {  15,    6,    13,     9,   10,     3,      18,    26,   21,   0,   0}},
    {"arm",    {   3,    1,     5,     1,    1,     0,       0,     4,    0,   0,   0}},
    {"limb",   {   4,    1,     4,     0,    1,     0,       1,     7,    0,   2,   0}},
    {"leg",    {   0,    0,     0,     0,    0,     0,       0,     1,    0,   0,   0}},
    {"bead",   {   5,    0,     2,     0,    0,     0,       1,     0,    0,   2,   0}},
    {"head",   {   4,    0,     0,     0,    0,     0,       0,     1,    0,   0,   0}},
    {"inlay",  {   7,    2,     2,     0,    1,     0,       3,     1,    0,   3,   0}},
    {"eye",    {   0,    0,     0,     0,    0,     0,       0,     0,    0,   1,   0}},
    {"pupil",  {   0,    0,     0,     0,    0,     0,       0,     0,    0,   1,   0}},
    {"mouth",  {   1,    0,     0,     0,    0,     0,       0,     0,    0,   1,   4}},
}};
// clang-format on

/// The slot of a node's seed that picks its generator. Children's slots count up from 0.
constexpr std::uint64_t choiceSlot = 1000;

}

std::string_view nameOf(Generator generator)
{
    return generators[static_cast<int>(generator)].name;
}

std::string_view nameOf(Role role)
{
    return roles[static_cast<int>(role)].name;
}

Generator chooseGenerator(const Node &node, GeneratorSet allowed)
{
    auto weights = roles[static_cast<int>(node.role)].weights;
    for (int index = 0; index < choosableGenerators; ++index) {
        if (!allowed[index] || node.size < generators[index].leastSize) {
            weights[index] = 0;
        }
    }
    if (std::ranges::max(weights) == 0) {
        return Generator::Dot;
    }
    return static_cast<Generator>(Random(derive(node.seed, choiceSlot)).weighted(weights));
}

void generate(Node &node, const Mutation &mutation)
{
    generators[static_cast<int>(node.generator)].generate(node, mutation);
}

}
