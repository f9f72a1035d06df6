// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/emblem.h"

#include "grammar/look2/tables.h"

#include <numeric>

namespace Scenery::Grammar
{
namespace
{

/// Calls @p visit with enough discs of a body to tell how far it reaches.
void forEachReach(const Body &body, const Placement &placement, const auto &visit)
{
    const double scale = placement.scale();
    const auto reach = [&](const Knot &knot) { visit(Knot{placement(knot.at), knot.radius * scale}); };
    if (body.smooth) {
        body.forEachArc([&](const Arc &arc) {
            reach(arc.from);
            reach(arc.at(0.5));
        });
    }
    if (!body.smooth) {
        std::ranges::for_each(body.knots, reach);
    } else if (!body.closed) {
        reach(body.knots.back());
    }
}

struct Extent {
    Box box;
    /// Around the box's center.
    double radius = 0;
};

Extent extentOf(std::span<const Knot> knots)
{
    Extent extent;
    for (const Knot &knot : knots) {
        extent.box.include(knot.at, knot.radius);
    }
    for (const Knot &knot : knots) {
        extent.radius = std::max(extent.radius, length(knot.at - extent.box.center()) + knot.radius);
    }
    return extent;
}

}

Emblem::Emblem(const EmblemTables &tables, const NameSeeds &seeds, const DesignOptions &options)
    : Artwork(seeds)
    , m_tables(tables)
    , m_options(options)
    , m_traits(traitsOf(tables.traits, seeds, options.mutation))
    , m_field(fieldOf(tables.field, seeds.clan, m_traits))
    , m_nodes(&m_arena)
    , m_pieces(&m_arena)
{
    const int framingDepth = tables.growth.framingDepth;
    m_options.depth = std::max(options.depth, framingDepth);
    Motif::growRoot(*this);
    frame();
    if (options.depth < framingDepth) {
        m_options.depth = options.depth;
        m_pieces.clear();
        m_nodes.clear();
        const Placement pose = m_pose;
        Motif::growRoot(*this);
        m_pose = pose;
    } else if (options.depth > framingDepth) {
        dropOverhang();
    }
}

void Emblem::frame()
{
    std::vector<Knot> reaches;
    reaches.reserve(1024);
    for (const Piece &piece : m_pieces) {
        if (piece.raised && piece.depth <= m_tables.growth.framingDepth) {
            for (const Placement &instance : piece.node->instances) {
                forEachReach(piece.body, instance, [&](const Knot &knot) { reaches.push_back(knot); });
            }
        }
    }
    const Extent charge = extentOf(reaches);
    const double scale = m_field.seat.radius / charge.radius;
    m_pose.up = m_pose.up * scale;
    m_pose.origin = m_field.seat.at - m_pose.turn(charge.box.center());
    for (Knot &knot : reaches) {
        knot = {m_pose(knot.at), knot.radius * scale};
    }
    for (const Body &plate : m_field.plates) {
        forEachReach(plate, {}, [&](const Knot &knot) { reaches.push_back(knot); });
    }
    m_bounds = extentOf(reaches).box;
}

void Emblem::dropOverhang()
{
    const double reach = m_bounds.longerSide() * (0.5 + m_tables.growth.mostOverhang);
    std::vector<bool> dropped(m_nodes.size());
    for (const Piece &piece : m_pieces) {
        if (!piece.raised || piece.node->depth <= m_tables.growth.framingDepth) {
            continue;
        }
        for (const Placement &instance : piece.node->instances) {
            forEachReach(piece.body, m_pose * instance, [&](const Knot &knot) {
                const Point off = knot.at - m_bounds.center();
                if (std::max(std::abs(off.x), std::abs(off.y)) + knot.radius > reach) {
                    dropped[piece.nodeIndex] = true;
                }
            });
        }
    }
    for (std::size_t index = 1; index < m_nodes.size(); ++index) {
        dropped[index] = dropped[index] || dropped[m_nodes[index].parent];
    }
    std::erase_if(m_pieces, [&](const Piece &piece) { return dropped[piece.nodeIndex]; });
}

const EmblemTables &Emblem::tables() const
{
    return m_tables;
}

const Traits &Emblem::traits() const
{
    return m_traits;
}

const std::pmr::deque<Node> &Emblem::nodes() const
{
    return m_nodes;
}

std::span<const Piece> Emblem::pieces() const
{
    return m_pieces;
}

const Field &Emblem::field() const
{
    return m_field;
}

Placement Emblem::pose() const
{
    return m_pose;
}

int Emblem::depth() const
{
    return m_options.depth;
}

Rgb Emblem::mainColor() const
{
    return inksOf(*this, {})[static_cast<int>(Tint::Mid)];
}

std::vector<TreeNode> Emblem::tree() const
{
    return treeOf(m_nodes);
}

int Emblem::shapeCount() const
{
    return std::transform_reduce(m_pieces.begin(), m_pieces.end(), 0, std::plus(),
                                 [](const Piece &piece) { return static_cast<int>(piece.node->instances.size()); });
}

}
