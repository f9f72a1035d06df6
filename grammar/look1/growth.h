// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look1/generators.h"

#include <array>

namespace Scenery::Grammar
{

/// What each depth admits.
struct GrowthTable {
    /// The most shapes that an icon has at each depth.
    std::array<int, mostDepth> shapeBudgets = {40, 48, 56, 160, 320, 600};

    /// The smallest part that each depth admits, in root radii. At depth 3 that is about 3 px across in a 32 px icon.
    std::array<double, mostDepth> leastSizes = {0.11, 0.11, 0.095, 0.045, 0.024, 0.012};
};

/// Nodes in the order in which they were grown: the root first, and each parent before its children.
using Tree = std::pmr::vector<Node>;

/**
 * Grows a tree from its root, one depth at a time.
 *
 * A depth admits the children that are shallow and large enough for it, while its budget lasts. It never alters what an
 * earlier depth grew, so more depth adds detail to the same icon.
 */
class Growth
{
public:
    struct Plan {
        /// Seeds the root, and the parts that make the silhouette.
        Seed clan;
        /// Seeds the other children.
        Seed family;
        Mutation mutation;
        GeneratorSet generators;
        /// Grows just the silhouette, to judge it.
        bool trial = false;
    };

    /// The first depths set the icon's frame. Later ones add only what lies within it.
    static constexpr int framingDepth = 2;

    /// Grows @p tree, which must be empty, to the framing depth, or to depth 1 in a trial.
    Growth(const Tables &tables, Tree &tree, const Plan &plan);

    void deepenTo(int depth);

    /// The bounds of the framing depths, in the root's space.
    Box bounds() const;

    /// Rough areas, in which overlaps count twice.
    struct Areas {
        double whole = 0;
        /// What shows of the main shape.
        double main = 0;
    };
    Areas areas() const;

private:
    struct OpenSlot {
        int parent;
        int slot;
        bool settled = false;
    };

    void growDepth(int depth);
    bool tryToGrow(const OpenSlot &open, int depth);
    void adopt(Node &&node);

    const Tables &m_tables;
    Tree &m_tree;
    Plan m_plan;
    std::pmr::vector<OpenSlot> m_openSlots;
    Box m_bounds;
    int m_depth = 0;
    int m_shapes = 0;
};

}
