// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/node.h"

#include <memory_resource>

namespace Scenery::Grammar
{

/// What a Design and an Emblem have in common. Its tree lives in one arena, so growing it costs no allocation for each node.
class Artwork : public Icon
{
public:
    const NameSeeds &seeds() const
    {
        return m_seeds;
    }

    /// They do not depend on the depth.
    Box bounds() const
    {
        return m_bounds;
    }

protected:
    explicit Artwork(const NameSeeds &seeds)
        : m_seeds(seeds)
    {
    }

    static std::vector<TreeNode> treeOf(const auto &nodes)
    {
        std::vector<TreeNode> tree;
        tree.reserve(nodes.size());
        for (const Node &node : nodes) {
            tree.push_back({node.parent, nameOf(node.generator), nameOf(node.role), node.depth, static_cast<int>(node.instances.size()),
                            std::vector(node.parameters.begin(), node.parameters.end())});
        }
        return tree;
    }

    static constexpr std::size_t arenaBytes = 64 << 10;

    NameSeeds m_seeds;
    std::pmr::monotonic_buffer_resource m_arena{arenaBytes};
    Box m_bounds;
};

/// The grammar whose icons are of one class of Artwork. Its tables must outlive it.
template<typename Kind, typename KindOfTables>
class TableGrammar : public IconGrammar
{
public:
    explicit TableGrammar(const KindOfTables &tables)
        : m_tables(tables)
    {
    }

    std::unique_ptr<Icon> grow(const NameSeeds &seeds, const DesignOptions &options) const override
    {
        return std::make_unique<Kind>(m_tables, seeds, options);
    }

private:
    const KindOfTables &m_tables;
};

}
