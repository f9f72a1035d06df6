// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/bodies/polygon.h"

namespace Scenery::Grammar
{

void alignToRows(Polygon &polygon)
{
    constexpr double mostError = 0.2; // In pixels
    Point before = polygon.empty() ? Point() : polygon.back();
    for (std::size_t index = 0; index < polygon.size(); ++index) {
        Point &corner = polygon[index];
        const Point after = polygon[index + 1 == polygon.size() ? 0 : index + 1];
        const Point chord = after - before;
        const double rise = std::floor(corner.y + 0.5) - corner.y;
        if (std::abs(rise) <= mostError) {
            corner.y += rise;
        } else if (std::abs(rise) < 0.45 * std::abs(chord.y)) {
            const Point slide = chord * (rise / chord.y);
            const auto strays = [&](Point edge) { return std::pow(cross(edge, slide), 2) > mostError * mostError * dot(edge, edge); };
            if (!strays(corner - before) && !strays(after - corner)) {
                corner = corner + slide;
            }
        }
        before = corner;
    }
}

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
