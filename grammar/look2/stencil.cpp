// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/stencil.h"

#include "grammar/bodies/outline.h"
#include "grammar/look2/canvas.h"
#include "grammar/look2/forms.h"
#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{
namespace
{

/// A drawing can be zoomed, so it has the detail of an icon of this size.
constexpr double stencilDrawingSize = 1024;
/// A larger picture is painted in bands, so that the canvas stays small.
constexpr int mostBandPixels = 1 << 16;

/// An emblem's polygons at one size. Each function calls @p add with polygons in pixels, which all wind the same way.
class Stencil
{
public:
    /// The pixels' rows count from the row @p top of the icon.
    Stencil(const Emblem &emblem, double size, double top = 0)
        : m_emblem(emblem)
        , m_table(emblem.tables().stencil)
        , m_size(size)
    {
        const Box bounds = emblem.bounds();
        // The y axis is turned over: a half turn and a mirror.
        const double margin = isTiny() ? m_table.tinyMargin : size * m_table.marginShare + m_table.leastMainGirth / 2;
        m_view = {{}, {0, -(size - 2 * margin) / bounds.longerSide()}, true};
        m_view.origin = Point{size / 2, size / 2 - top} - m_view.turn(bounds.center());
    }

    void plate(const auto &add)
    {
        for (const Body &body : m_emblem.field().plates) {
            trace(body, m_view, add);
        }
    }

    void division(const auto &add)
    {
        const Knot seat = m_emblem.field().seat;
        if (const Body region = regionOf(m_emblem.traits().division.line); !region.knots.empty()) {
            trace(region, m_view * Placement{seat.at, unit(m_emblem.pose().up) * seat.radius}, add);
        }
    }

    /// Calls @p fill with the tint after each layer, from back to front.
    void layers(const auto &add, const auto &fill)
    {
        trim(add, fill);
        const Placement view = m_view * m_emblem.pose();
        const double rootScale = view.scale() / m_emblem.nodes().front().size;
        const double gap = std::max(m_size * m_table.gapShare, m_table.leastGap);
        for (const Piece &piece : m_emblem.pieces()) {
            const double scale = piece.node->size * rootScale;
            const double girth = piece.girth * scale;
            if (!shows(piece, girth)) {
                continue;
            }
            outliner.setBody(piece.body, m_table.pixelTolerance / scale, Outliner::Flattening::Quickest);
            const auto layer = [&](double rim, Tint tint) {
                outliner.trace(rim / scale, edge);
                for (const Placement &instance : piece.node->instances) {
                    place(view * instance, add);
                }
                fill(tint);
            };
            const double bolder = piece.depth == 1 ? std::max(0.0, m_table.leastMainGirth - girth) : 0;
            const bool first = &piece == m_emblem.pieces().data();
            if (piece.raised && !first && (m_size > m_table.smallSize || girth > m_table.leastGappedGirth)) {
                layer(bolder + std::min(gap, girth), Tint::Cut);
            }
            layer(bolder, isTiny() && piece.raised && piece.tint == Tint::Mid ? Tint::Deep : piece.tint);
        }
    }

private:
    bool isTiny() const
    {
        return m_size <= m_table.tinySize;
    }

    /// @p girth is in pixels.
    bool shows(const Piece &piece, double girth) const
    {
        if (piece.depth > 1) {
            return !isTiny() && girth >= std::max(m_table.leastSmallGirth * m_table.tinySize / m_size, m_table.leastGirth);
        }
        // What the root itself draws holds the rest together, however thin it is.
        return !isTiny() || piece.node->level <= 2 || girth >= m_table.leastTinyGirth;
    }

    void trim(const auto &add, const auto &fill)
    {
        if (m_emblem.depth() < m_table.trimDepth || m_table.trimGirth * m_view.scale() < m_table.leastGirth) {
            return;
        }
        for (const Body &body : m_emblem.field().plates) {
            trace(edgeOf(body, m_table.trimGirth), m_view, add);
        }
        // Tone on tone, so that the plate stays one calm shape.
        fill(Tint::Soft);
        for (int layer = 0; layer <= m_emblem.depth() - m_table.pearlDepth; ++layer) {
            for (const Body &body : m_emblem.field().plates) {
                for (const Point place : spacedAlong(body, m_table.pearlSpacing)) {
                    trace(disc(place, m_table.pearlRadius * std::pow(0.6, layer)), m_view, add);
                }
            }
            fill(layer % 2 == 0 ? Tint::Mid : Tint::Cut);
        }
    }

    void trace(const Body &body, const Placement &placement, const auto &add)
    {
        outliner.setBody(body, m_table.pixelTolerance / placement.scale(), Outliner::Flattening::Quickest);
        outliner.trace(0, edge);
        place(placement, add);
    }

    static void place(const Placement &placement, const auto &add)
    {
        inPixels.resize(edge.size());
        std::ranges::transform(edge, inPixels.begin(), placement);
        if (placement.mirrored) {
            std::ranges::reverse(inPixels);
        }
        add(inPixels);
    }

    // Kept for their buffers.
    static inline thread_local Outliner outliner;
    static inline thread_local Polygon edge;
    static inline thread_local Polygon inPixels;

    const Emblem &m_emblem;
    const StencilTable &m_table;
    double m_size;
    Placement m_view;
};

Tint counterpartOf(const Emblem &emblem, Tint tint)
{
    return emblem.tables().inks.counterparts[static_cast<int>(tint)];
}

bool isDark(Tint tint)
{
    return tint <= Tint::Mid;
}

/// The plate's tints, outside the division's region and inside it.
std::array<Tint, 2> plateTints(const Emblem &emblem, double size)
{
    auto [first, second] = emblem.traits().division.tints;
    if (size <= emblem.tables().stencil.tinySize && isDark(first) != isDark(second)) {
        // So few pixels cannot show a charge that is cut in two.
        second = emblem.tables().inks.neighbors[static_cast<int>(first)];
    }
    return {first, second};
}

/// A charge is light on a dark plate, and in a dark scheme also beside it. A bare charge is itself as light as its plate would be.
bool isChanged(const Emblem &emblem, Tint plate, bool onPlate, Coloring coloring)
{
    return emblem.field().plates.empty() ? !isDark(plate) : isDark(plate) && (onPlate || coloring.dark);
}

}

void Emblem::paint(std::uint32_t *pixels, int size, const Coloring &coloring) const
{
    const Emblem &emblem = *this;
    std::array<std::uint32_t, tintCount> inks;
    std::ranges::transform(inksOf(emblem, coloring), inks.begin(), toPixel);
    inks[static_cast<int>(Tint::Cut)] = 0;
    const auto inkOf = [&](Tint tint) { return inks[static_cast<int>(tint)]; };
    Canvas::Grounds grounds;
    std::ranges::transform(plateTints(emblem, size), grounds.begin(), [&](Tint plate) {
        return Canvas::Ground{inkOf(plate), isChanged(emblem, plate, true, coloring), isChanged(emblem, plate, false, coloring)};
    });
    thread_local Canvas canvas;
    const auto add = [](const Polygon &polygon) { canvas.add(polygon); };
    const int band = std::max(mostBandPixels / size, 1);
    for (int top = 0; top < size; top += band) {
        Stencil stencil(emblem, size, top);
        canvas.clear(size, std::min(band, size - top));
        stencil.plate(add);
        canvas.fillPlate();
        stencil.division(add);
        canvas.fillDivision();
        stencil.layers(add, [&](Tint tint) { canvas.fill(inkOf(tint), inkOf(counterpartOf(emblem, tint))); });
        canvas.finish(pixels + static_cast<std::size_t>(top) * size, grounds);
    }
}

Drawing Emblem::drawing(Medium medium, const Coloring &coloring) const
{
    const Inks inks = inksOf(*this, coloring);
    Drawing result;
    result.colors.assign(inks.begin(), inks.end());
    const double size = medium.size;
    const double detail = medium.isVector ? stencilDrawingSize : size;
    Stencil stencil(*this, detail);
    Path traced;
    const auto add = [&](const Polygon &polygon) { traced.addPolygon(polygon); };
    const auto take = [&] {
        Path path;
        path.add(std::exchange(traced, {}), Transform::scaling(size / detail, size / detail));
        return path;
    };
    const auto inkOf = [](Tint tint) { return tint == Tint::Cut ? Ink() : Ink::color(static_cast<int>(tint)); };

    // The charge, and its counterchanged twin.
    result.layers.resize(2);
    stencil.layers(add, [&](Tint tint) {
        result.layers[0].push_back({take(), inkOf(tint)});
        result.layers[1].push_back({result.layers[0].back().path, inkOf(counterpartOf(*this, tint))});
    });
    Path square;
    square.addPolygon(std::to_array<Point>({{0, 0}, {size, 0}, {size, size}, {0, size}}));
    stencil.plate(add);
    const Path plate = take();
    stencil.division(add);
    const Path division = take();

    // Each region covers the ones before it, so that no seam shows between them.
    for (const auto [onPlate, divided] : {std::array{false, false}, {false, true}, {true, false}, {true, true}}) {
        if (divided && division.isEmpty()) {
            continue;
        }
        const Tint tint = plateTints(*this, detail)[divided ? 1 : 0];
        const Path clip = divided ? division : Path();
        if (onPlate) {
            result.shapes.push_back({.path = plate, .ink = inkOf(tint), .clip = clip});
        }
        const Ink charge = {Ink::Kind::Layer, isChanged(*this, tint, onPlate, coloring) ? 1 : 0};
        result.shapes.push_back({.path = onPlate ? plate : square, .ink = charge, .clip = clip});
    }
    return result;
}

}
