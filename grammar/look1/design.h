// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/artwork.h"
#include "grammar/look1/growth.h"

namespace Scenery::Grammar
{

/// Which designs are good enough to keep.
struct RejectionTable {
    struct Standard {
        /// The shorter side of the bounds over the longer: less is a sliver.
        double leastAspect;
        /// The painted share of the icon's square: less is nearly empty, and more is a smudge or a plain tile.
        double leastCover;
        double mostCover;
        /// The main shape carries the clan's hue and the file's marking, so its children may not swamp it.
        double leastMainShare;
    };

    // A clan is held to more than its members are, so that few of them need a second attempt.
    Standard clan = {0.66, 0.32, 0.8, 0.48};
    Standard member = {0.55, 0.26, 0.95, 0.42};
    int mostAttempts = 24;
};

/// A name's tree of shapes, the same at every size and in every coloring.
class Design : public Artwork
{
public:
    /// @p tables must outlive it.
    Design(const Tables &tables, const NameSeeds &seeds, const DesignOptions &options);

    const Tables &tables() const;
    const Mutation &mutation() const;
    std::span<const Node> nodes() const;

    Drawing drawing(Medium medium, const Coloring &coloring) const override;
    Rgb mainColor() const override;
    std::vector<TreeNode> tree() const override;
    int shapeCount() const override;
    /// Whether its left half is the mirror image of its right.
    bool isSymmetric() const;

private:
    const Tables &m_tables;
    Mutation m_mutation;
    Tree m_tree;
};

using DesignGrammar = TableGrammar<Design, Tables>;

}
