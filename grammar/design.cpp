// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/design.h"

#include <numeric>

namespace Scenery::Grammar
{
namespace
{

constexpr std::size_t arenaBytes = 64 << 10;
constexpr int mostAttempts = 24;

struct Figures {
    Box bounds;
    Growth::Areas areas;
};

struct Standard {
    /// The shorter side of the bounds over the longer: less is a sliver.
    double leastAspect;
    /// The painted share of the icon's square: less is nearly empty, and more is a smudge or a plain tile.
    double leastCover;
    double mostCover;
    /// The main shape carries the clan's hue and the file's marking, so its children may not swamp it.
    double leastMainShare;

    bool isMetBy(const Figures &figures) const
    {
        const Point size = figures.bounds.size();
        const double side = figures.bounds.longerSide();
        const double cover = figures.areas.whole / (side * side);
        return std::min(size.x, size.y) >= leastAspect * side && cover >= leastCover && cover <= mostCover
            && figures.areas.main >= leastMainShare * figures.areas.whole;
    }
};

// A clan is held to more than its members are, so that few of them need a second attempt.
constexpr Standard clanStandard = {0.66, 0.32, 0.8, 0.48};
constexpr Standard memberStandard = {0.55, 0.26, 0.95, 0.42};

}

Design::Design(const NameSeeds &seeds, const DesignOptions &options)
    : m_seeds(seeds)
    , m_mutation(mutationOf(seeds, options.mutation))
    , m_arena(arenaBytes)
    , m_tree(&m_arena)
{
    m_tree.reserve(24);
    const auto trial = [&](Seed clan, Seed family) {
        Growth growth(m_tree, {clan, family, {}, options.generators, true});
        const Figures figures = {growth.bounds(), growth.areas()};
        m_tree.clear();
        return figures;
    };
    // Rejection goes by clan first, then by family, each without regard to what is finer, so that it never parts relatives.
    const auto firstGood = [&](Seed seed, const auto &isGood) {
        int attempt = 0;
        while (attempt < mostAttempts && !isGood(derive(seed, attempt))) {
            ++attempt;
        }
        return derive(seed, attempt);
    };
    const Seed clan = firstGood(seeds.clan, [&](Seed candidate) { return clanStandard.isMetBy(trial(candidate, candidate)); });
    const Seed family = firstGood(seeds.family, [&](Seed candidate) { return memberStandard.isMetBy(trial(clan, candidate)); });

    Growth growth(m_tree, {clan, family, m_mutation, options.generators});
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

int Design::shapeCount() const
{
    return std::transform_reduce(m_tree.begin(), m_tree.end(), 0, std::plus(),
                                 [](const Node &node) { return static_cast<int>(node.instances.size()); });
}

}
