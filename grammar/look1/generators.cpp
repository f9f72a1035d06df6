// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/generators.h"

#include "grammar/look1/tables.h"

namespace Scenery::Grammar
{
namespace
{

/// The slot of a node's seed that picks its generator. Children's slots count up from 0.
constexpr std::uint64_t choiceSlot = 1000;

}

Generator chooseGenerator(const GeneratorTable &table, const Node &node, GeneratorSet allowed)
{
    auto weights = table.weights[static_cast<int>(node.role)];
    for (int index = 0; index < choosableGenerators; ++index) {
        if (!allowed[index] || node.size < table.rules[index].leastSize) {
            weights[index] = 0;
        }
    }
    if (std::ranges::max(weights) == 0) {
        return Generator::Dot;
    }
    return static_cast<Generator>(Random(derive(node.seed, choiceSlot)).weighted(weights));
}

void generate(const Tables &tables, Node &node, const Mutation &mutation)
{
    tables.generators.rules[static_cast<int>(node.generator)].generate(tables, node, mutation);
}

}
