// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/design.h"

#include "grammar/look1/tables.h"

#include <numeric>

namespace Scenery::Grammar
{
namespace
{

struct Measures {
    Box bounds;
    Growth::Areas areas;

    bool meet(const RejectionTable::Standard &standard) const
    {
        const Point size = bounds.size();
        const double side = bounds.longerSide();
        const double cover = areas.whole / (side * side);
        return std::min(size.x, size.y) >= standard.leastAspect * side && cover >= standard.leastCover && cover <= standard.mostCover
            && areas.main >= standard.leastMainShare * areas.whole;
    }
};

}

Design::Design(const Tables &tables, const NameSeeds &seeds, const DesignOptions &options)
    : Artwork(seeds)
    , m_tables(tables)
    , m_mutation(mutationOf(tables.mutation, seeds, options.mutation))
    , m_tree(&m_arena)
{
    const RejectionTable &table = tables.rejection;
    m_tree.reserve(24);
    const auto trial = [&](Seed clan, Seed family) {
        Growth growth(tables, m_tree, {clan, family, {}, options.generators, true});
        const Measures measures = {growth.bounds(), growth.areas()};
        m_tree.clear();
        return measures;
    };
    // Rejection goes by clan first, then by family, each without regard to what is finer, so that it never parts relatives.
    const auto firstGood = [&](Seed seed, const auto &isGood) {
        int attempt = 0;
        while (attempt < table.mostAttempts && !isGood(derive(seed, attempt))) {
            ++attempt;
        }
        return derive(seed, attempt);
    };
    const Seed clan = firstGood(seeds.clan, [&](Seed candidate) { return trial(candidate, candidate).meet(table.clan); });
    const Seed family = firstGood(seeds.family, [&](Seed candidate) { return trial(clan, candidate).meet(table.member); });

    Growth growth(tables, m_tree, {clan, family, m_mutation, options.generators});
    growth.deepenTo(options.depth);
    m_bounds = growth.bounds();
    while (m_tree.back().depth > options.depth) {
        m_tree.pop_back();
    }
}

const Tables &Design::tables() const
{
    return m_tables;
}

const Mutation &Design::mutation() const
{
    return m_mutation;
}

std::span<const Node> Design::nodes() const
{
    return m_tree;
}

bool Design::isSymmetric() const
{
    return std::ranges::all_of(m_tree, [](const Node &node) {
        return std::ranges::all_of(node.instances, [&](const Placement &instance) {
            const Placement image = mirror * instance;
            return std::ranges::any_of(node.instances, [&](const Placement &other) {
                const auto meets = [](Point a, Point b) { return dot(a - b, a - b) < 1e-10; };
                return meets(image.origin, other.origin) && meets(image.up, other.up) && (!node.chiral || image.mirrored == other.mirrored);
            });
        });
    });
}

Rgb Design::mainColor() const
{
    return Palette(*this, {}).color(Palette::Main);
}

std::vector<TreeNode> Design::tree() const
{
    return treeOf(m_tree);
}

int Design::shapeCount() const
{
    return std::transform_reduce(m_tree.begin(), m_tree.end(), 0, std::plus(),
                                 [](const Node &node) { return static_cast<int>(node.instances.size()); });
}

}
