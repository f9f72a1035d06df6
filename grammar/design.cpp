// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/design.h"

#include <numeric>

namespace Scenery::Grammar
{
namespace
{

constexpr std::size_t arenaBytes = 64 << 10;
constexpr int mostAttempts = 12;

struct Standard {
    /// The shorter side of the bounds over the longer: less is a sliver.
    double leastAspect;
    /// The painted share of the icon's square: less is nearly empty, and more is a smudge or a plain tile.
    double leastCover;
    double mostCover;

    bool isMetBy(const Growth &growth) const
    {
        const Point size = growth.bounds().size();
        const double side = growth.bounds().longerSide();
        const double cover = growth.area() / (side * side);
        return std::min(size.x, size.y) >= leastAspect * side && cover >= leastCover && cover <= mostCover;
    }
};

// A clan is held to more than its members are, so that few of them need a second attempt.
constexpr Standard clanStandard = {0.66, 0.33, 0.8};
constexpr Standard memberStandard = {0.55, 0.26, 0.95};

}

Design::Design(const NameSeeds &seeds, const DesignOptions &options)
    : m_seeds(seeds)
    , m_mutation(mutationOf(seeds, options.mutation))
    , m_arena(arenaBytes)
    , m_tree(&m_arena)
{
    m_tree.reserve(24);
    const auto grow = [&](Seed clan, Seed family, const Mutation &mutation) {
        m_tree.clear();
        return Growth(m_tree, {clan, family, mutation, options.generators});
    };
    // Rejection goes by clan first, then by family, each without regard to what is finer, so that it never parts relatives.
    const auto firstGood = [&](Seed seed, const auto &isGood) {
        int attempt = 0;
        while (attempt < mostAttempts && !isGood(derive(seed, attempt))) {
            ++attempt;
        }
        return derive(seed, attempt);
    };
    const Seed clan = firstGood(seeds.clan, [&](Seed candidate) { return clanStandard.isMetBy(grow(candidate, candidate, {})); });
    const Seed family = firstGood(seeds.family, [&](Seed candidate) { return memberStandard.isMetBy(grow(clan, candidate, {})); });

    Growth growth = grow(clan, family, m_mutation);
    growth.deepenTo(options.depth);
    m_bounds = growth.bounds();
    while (m_tree.back().depth > options.depth) {
        m_tree.pop_back();
    }
}

const NameSeeds &Design::seeds() const
{
    return m_seeds;
}

const Mutation &Design::mutation() const
{
    return m_mutation;
}

std::span<const Node> Design::nodes() const
{
    return m_tree;
}

Box Design::bounds() const
{
    return m_bounds;
}

int Design::shapeCount() const
{
    return std::transform_reduce(m_tree.begin(), m_tree.end(), 0, std::plus(),
                                 [](const Node &node) { return static_cast<int>(node.instances.size()); });
}

}
