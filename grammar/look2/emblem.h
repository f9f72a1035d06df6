// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/artwork.h"
#include "grammar/look2/field.h"

#include <deque>

namespace Scenery::Grammar
{

struct EmblemTables;

/// One filled shape of a node, shown at each of the node's instances.
struct Piece {
    const Node *node;
    int nodeIndex;
    Body body;
    Tint tint;
    /// The least depth setting that shows it.
    int depth;
    /// Whether a gap parts it from what lies beneath. An inlay has none.
    bool raised;
    /// Half its width, in its node's units. It decides from which size on it can be seen.
    double girth;
};

/**
 * A name's emblem: its clan's field, and on it a charge, which is a tree of motifs.
 *
 * Every motif can be the child of another. It draws its main parts at its own depth, and its inlays and ornaments at the
 * following ones, so more depth adds to the same emblem.
 */
class Emblem : public Artwork
{
public:
    /// @p tables must outlive it.
    Emblem(const EmblemTables &tables, const NameSeeds &seeds, const DesignOptions &options);

    const EmblemTables &tables() const;
    const Traits &traits() const;
    /// The root first, and each parent before its children.
    const std::pmr::deque<Node> &nodes() const;
    /// From back to front.
    std::span<const Piece> pieces() const;
    const Field &field() const;
    /// From the root's space into the field's, which is also that of the bounds.
    Placement pose() const;
    int depth() const;

    Drawing drawing(Medium medium, const Coloring &coloring) const override;
    /// With a rasterizer of its own. Cairo would draw the charge twice and compose it under four clips.
    void paint(std::uint32_t *pixels, int size, const Coloring &coloring) const override;
    Rgb mainColor() const override;
    std::vector<TreeNode> tree() const override;
    int shapeCount() const override;

private:
    friend class Motif;

    /// Fits the charge to its seat, and finds the bounds.
    void frame();
    /// Leaves out the later ornaments that would reach beyond the icon, with all that grows from them.
    void dropOverhang();

    const EmblemTables &m_tables;
    DesignOptions m_options;
    Traits m_traits;
    Field m_field;
    Placement m_pose;
    std::pmr::deque<Node> m_nodes;
    std::pmr::vector<Piece> m_pieces;
};

using EmblemGrammar = TableGrammar<Emblem, EmblemTables>;

}
