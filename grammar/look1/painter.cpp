// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/bodies/outline.h"
#include "grammar/look1/marking.h"
#include "grammar/look1/tables.h"

#include <utility>

namespace Scenery::Grammar
{
namespace
{

/// A drawing can be zoomed, so it is flattened as for an icon of this size.
constexpr double drawingSize = 2048;

bool liesBehindParent(Role role)
{
    return role == Role::Limb || role == Role::Leg;
}

class Painter
{
public:
    Painter(Drawing &result, const Design &design, Medium medium, const Coloring &coloring)
        : m_result(result)
        , m_rightEdge(result.isHalf ? (medium.size + 1) / 2 : medium.size)
        , m_design(design)
        , m_table(design.tables().outline)
        , m_palette(design, coloring)
        , m_ink(coloring.ink)
        , m_rim(std::max(medium.size * m_table.rimShare, m_table.leastRim))
        , m_drawing(medium.isVector)
        , m_coarse(!m_drawing && medium.size >= m_table.leastForCoarse)
        , m_tolerance(m_drawing ? m_table.pixelTolerance * std::min(1.0, medium.size / drawingSize) : m_table.pixelTolerance)
    {
        for (int paint = 0; paint < Palette::PaintCount; ++paint) {
            result.colors.push_back(m_palette.color(static_cast<Palette::Paint>(paint)));
            result.colors.push_back(m_palette.rim(static_cast<Palette::Paint>(paint)));
        }
        const double size = medium.size;
        // The y axis is turned over: a half turn and a mirror.
        const Box bounds = design.bounds();
        m_view = {{}, {0, -(size * (1 - 2 * m_table.marginShare) - 2 * m_rim) / bounds.longerSide()}, true};
        m_view.origin = Point{size / 2, size / 2} - m_view.turn(bounds.center());
    }

    void paintNode(int index, Palette::Paint ground)
    {
        const Node &node = m_design.nodes()[index];
        if (!m_drawing && node.size * m_view.scale() < m_table.leastRadius) {
            return;
        }
        const Palette::Paint paint = m_palette.paintOf(node, ground);
        paintChildren(index, paint, true);
        if (!node.body.knots.empty()) {
            paintBody(node, paint);
        }
        paintChildren(index, paint, false);
    }

private:
    void paintChildren(int parent, Palette::Paint paint, bool behind)
    {
        // Flat ornaments first, then what sits on top.
        for (const bool raised : {false, true}) {
            for (int index = parent + 1; index < std::ssize(m_design.nodes()); ++index) {
                const Node &child = m_design.nodes()[index];
                if (child.parent == parent && liesBehindParent(child.role) == behind
                    && (child.role == Role::Bead || child.role == Role::Head) == raised) {
                    paintNode(index, paint);
                }
            }
        }
    }

    /// The width of the node's outline. Flat parts need none, unless ink is all there is.
    double rimOf(const Node &node) const
    {
        const Node &shape = node.role == Role::Arm ? m_design.nodes()[node.parent] : node;
        if (shape.role == Role::Pupil || shape.role == Role::Mouth) {
            return 0;
        }
        if (shape.role != Role::Inlay && shape.role != Role::Eye) {
            return m_rim;
        }
        return m_ink || shape.role == Role::Eye ? std::min(m_rim * 0.7, shape.size * m_view.scale() * 0.2) : 0;
    }

    void paintBody(const Node &node, Palette::Paint paint)
    {
        thread_local Outliner outliner;
        thread_local Polygon edge;
        thread_local Polygon rimEdge;
        outliner.setBody(node.body, m_tolerance / (node.size * m_view.scale()));
        outliner.trace(0, edge);
        const bool aligned = !m_drawing && !m_coarse;

        if (const double rim = rimOf(node); rim > 0) {
            double tracedScale = 0;
            for (const Placement &instance : node.instances) {
                const Placement placement = m_view * instance;
                if (const double scale = placement.scale(); std::abs(scale - tracedScale) > 1e-6) {
                    outliner.trace(rim / scale, rimEdge);
                    tracedScale = scale;
                }
                addPolygon(rimEdge, placement, aligned);
            }
            fill(rimInk(paint), m_coarse);
        }
        for (const Placement &instance : node.instances) {
            addPolygon(edge, m_view * instance, aligned);
        }
        fill(inkOf(paint), m_coarse);
        paintMarking(node, edge);
    }

    void paintMarking(const Node &node, const Polygon &edge)
    {
        // A row of beads hides much of the main shape, so it takes the marking too.
        const bool row = node.role == Role::Bead && node.level == 2 && node.instances.size() > 1;
        if ((!node.isMain() && !row) || m_design.mutation().marking == 0) {
            return;
        }
        // A cut through a hollow shape leaves two edges on one line, which coarse antialiasing or alignment would part.
        for (const Placement &instance : node.instances) {
            cutMarking(m_design.tables().marking, m_design.mutation(), node.role, edge,
                       [&](const Polygon &piece) { addPolygon(piece, m_view * instance, false); });
        }
        fill(inkOf(Palette::Accent), false);
    }

    void addPolygon(const Polygon &polygon, const Placement &placement, bool aligned)
    {
        thread_local Polygon placed;
        placed.resize(polygon.size());
        std::ranges::transform(polygon, placed.begin(), placement);
        // Copies are filled together, so all must wind the same way.
        if (placement.mirrored) {
            std::ranges::reverse(placed);
        }
        if (std::ranges::any_of(placed, [&](Point point) { return point.x > m_rightEdge; })) {
            thread_local Polygon whole;
            std::swap(whole, placed);
            clip(whole, {-1, 0}, -m_rightEdge - 1, placed);
        }
        if (aligned) {
            alignToRows(placed);
        }
        m_path.addPolygon(placed);
    }

    static Ink inkOf(Palette::Paint paint)
    {
        return Ink::color(2 * paint);
    }

    static Ink rimInk(Palette::Paint paint)
    {
        return Ink::color(2 * paint + 1);
    }

    void fill(Ink ink, bool coarse)
    {
        m_result.shapes.push_back({.path = std::exchange(m_path, {}), .ink = ink, .coarse = coarse});
    }

    Drawing &m_result;
    /// The polygons of the next fill.
    Path m_path;
    /// Nothing to the right of this is wanted.
    double m_rightEdge;
    const Design &m_design;
    const OutlineTable &m_table;
    Palette m_palette;
    bool m_ink;
    double m_rim;
    bool m_drawing;
    bool m_coarse;
    double m_tolerance;
    /// From the root's space to the device's.
    Placement m_view;
};

}

Drawing Design::drawing(Medium medium, const Coloring &coloring) const
{
    Drawing result;
    // Half of all icons are symmetric. Cairo then paints just the left half, which takes little over half the time.
    result.isHalf = !medium.isVector && isSymmetric();
    Painter(result, *this, medium, coloring).paintNode(0, Palette::Main);
    return result;
}

}
