// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/painter.h"

#include "grammar/marking.h"

namespace Scenery::Grammar
{
namespace
{

// As shares of the icon's side.
constexpr double rimShare = 0.021;
constexpr double marginShare = 0.022;

// In pixels.
constexpr double leastRim = 0.7;
constexpr double leastRadius = 0.6;
constexpr double pixelTolerance = 0.16;
/// A drawing can be zoomed, so it is flattened as for an icon of this size.
constexpr double drawingSize = 2048;

bool liesBehindParent(Role role)
{
    return role == Role::Limb || role == Role::Leg;
}

class Painter
{
public:
    Painter(cairo_t *context, const Design &design, double size, Colouring colouring)
        : m_context(context)
        , m_design(design)
        , m_palette(design, colouring)
        , m_ink(colouring.ink)
        , m_rim(std::max(size * rimShare, leastRim))
        , m_drawing(cairo_surface_get_type(cairo_get_target(context)) != CAIRO_SURFACE_TYPE_IMAGE)
        , m_tolerance(m_drawing ? pixelTolerance * std::min(1.0, size / drawingSize) : pixelTolerance)
    {
        // The y axis is turned over: a half turn and a mirror.
        const Box bounds = design.bounds();
        m_view = {{}, {0, -(size * (1 - 2 * marginShare) - 2 * m_rim) / bounds.longerSide()}, true};
        m_view.origin = Point{size / 2, size / 2} - m_view.turn(bounds.centre());
    }

    void paintNode(int index, Palette::Paint ground)
    {
        const Node &node = m_design.nodes()[index];
        if (!m_drawing && node.size * m_view.scale() < leastRadius) {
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

    /// The width of the node's outline. Flat parts need none, unless they lie across the marking or ink is all there is.
    double rimOf(const Node &node) const
    {
        const Node &shape = node.role == Role::Arm ? m_design.nodes()[node.parent] : node;
        if (shape.role == Role::Pupil || shape.role == Role::Mouth) {
            return 0;
        }
        if (shape.role != Role::Inlay && shape.role != Role::Eye) {
            return m_rim;
        }
        const bool onMain = m_design.nodes()[shape.parent].isMain();
        return m_ink || onMain ? std::min(m_rim * 0.7, shape.size * m_view.scale() * 0.2) : 0;
    }

    void paintBody(const Node &node, Palette::Paint paint)
    {
        thread_local Outliner outliner;
        thread_local Polygon edge;
        thread_local Polygon rimEdge;
        const double rim = rimOf(node);
        const bool marked = node.isMain() && m_design.mutation().marking != 0;
        outliner.setBody(node.body, m_tolerance / (node.size * m_view.scale()));
        outliner.trace(0, edge);

        double tracedScale = 0;
        for (const Placement &instance : node.instances) {
            const Placement placement = m_view * instance;
            if (rim > 0) {
                if (const double scale = placement.scale(); std::abs(scale - tracedScale) > 1e-6) {
                    outliner.trace(rim / scale, rimEdge);
                    tracedScale = scale;
                }
                addPolygon(rimEdge, placement);
                fill(Palette::Rim);
            }
        }
        for (const Placement &instance : node.instances) {
            addPolygon(edge, m_view * instance);
            fill(paint);
        }
        for (const Placement &instance : node.instances) {
            if (marked) {
                cutMarking(m_design.mutation().marking, edge, [&](const Polygon &piece) { addPolygon(piece, m_view * instance); });
                fill(Palette::Accent);
            }
        }
    }

    void addPolygon(const Polygon &polygon, const Placement &placement)
    {
        cairo_new_sub_path(m_context);
        for (const Point point : polygon) {
            const Point placed = placement(point);
            cairo_line_to(m_context, placed.x, placed.y);
        }
        cairo_close_path(m_context);
    }

    void fill(Palette::Paint paint)
    {
        const Rgb colour = m_palette.colour(paint);
        cairo_set_source_rgb(m_context, colour.r, colour.g, colour.b);
        cairo_fill(m_context);
    }

    cairo_t *m_context;
    const Design &m_design;
    Palette m_palette;
    bool m_ink;
    double m_rim;
    bool m_drawing;
    double m_tolerance;
    /// From the root's space to the device's.
    Placement m_view;
};

}

void paint(cairo_t *context, const Design &design, double size, Colouring colouring)
{
    Painter(context, design, size, colouring).paintNode(0, Palette::Main);
}

}
