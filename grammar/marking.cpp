// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/marking.h"

#include "grammar/mutation.h"

#include <array>

namespace Scenery::Grammar
{
namespace
{

struct Band {
    double from = 0;
    double to = 0;
};

/// Covers the points where slope.x * |x| + slope.y * y lies in a band. The body spans -1 to 1 both ways.
struct Marking {
    Point slope;
    std::array<Band, 3> bands;
};

// Ordered so that consecutive entries are unlike each other.
constexpr std::array<Marking, Mutation::markings> markings = {{
    {{}, {}}, // Plain
    {{0, 1}, {{{-9, -0.2}}}}, // Dipped
    {{1, 0}, {{{-1, 0.27}}}}, // Pale: one upright stripe
    {{0, 1}, {{{0.25, 9}}}}, // Capped
    {{0.9, 1}, {{{-0.1, 0.5}}}}, // Chevron
    {{0, 1}, {{{-0.62, -0.26}, {0.2, 0.56}}}}, // Two bars
    {{1, 0}, {{{0.48, 9}}}}, // Flanks
    {{-1.1, 1}, {{{-0.1, 9}}}}, // Bib
    {{0, 1}, {{{-0.27, 0.27}}}}, // Belt
    {{1.1, 1}, {{{-9, 0.05}}}}, // Peak
    {{-0.8, 1}, {{{-1, -0.6}, {-0.2, 0.2}, {0.6, 9}}}}, // Herringbone
}};

/// Keeps the part of the polygon where dot(normal, point) >= least.
void clip(const Polygon &polygon, Point normal, double least, Polygon &kept)
{
    kept.clear();
    for (std::size_t index = 0; index < polygon.size(); ++index) {
        const Point from = polygon[index == 0 ? polygon.size() - 1 : index - 1];
        const Point to = polygon[index];
        const double before = dot(normal, from) - least;
        const double after = dot(normal, to) - least;
        if ((before < 0) != (after < 0)) {
            kept.push_back(lerp(from, to, before / (before - after)));
        }
        if (after >= 0) {
            kept.push_back(to);
        }
    }
}

}

void cutMarking(int marking, const Polygon &polygon, const std::function<void(const Polygon &)> &take)
{
    const Marking &pattern = markings[marking];
    Box box;
    for (const Point point : polygon) {
        box.include(point);
    }
    thread_local Polygon half;
    thread_local Polygon above;
    thread_local Polygon piece;
    const bool level = pattern.slope.x == 0;
    for (int side = 1; side >= (level ? 1 : -1); side -= 2) {
        clip(polygon, {static_cast<double>(side), 0}, level ? -1e9 : side * box.centre().x, half);
        const Point normal = {2 * side * pattern.slope.x / box.size().x, 2 * pattern.slope.y / box.size().y};
        const double middle = dot(normal, box.centre());
        for (const Band &band : pattern.bands) {
            if (band.from < band.to) {
                clip(half, normal, middle + band.from, above);
                clip(above, normal * -1, -middle - band.to, piece);
                take(piece);
            }
        }
    }
}

}
