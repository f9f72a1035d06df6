// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/growth.h"

namespace Scenery::Grammar
{

struct DesignOptions {
    int depth = 3;
    GeneratorSet generators = GeneratorSet().set();
    /// How far related names differ; see mutationOf().
    double mutation = 1;
};

/**
 * A name's tree of shapes, the same at every size and in every colouring.
 *
 * The whole tree lives in one arena, so growing it costs no allocation for each node.
 */
class Design
{
public:
    Design(const NameSeeds &seeds, const DesignOptions &options);

    const NameSeeds &seeds() const;
    const Mutation &mutation() const;
    std::span<const Node> nodes() const;
    /// In the root's space. They do not depend on the depth.
    Box bounds() const;
    int shapeCount() const;
    /// Whether its left half is the mirror image of its right.
    bool isSymmetric() const;

private:
    NameSeeds m_seeds;
    Mutation m_mutation;
    std::pmr::monotonic_buffer_resource m_arena;
    Tree m_tree;
    Box m_bounds;
};

}
