// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/marking.h"

#include <array>

namespace Scenery::Grammar
{
namespace
{

using Band = MarkingTable::Band;
using Marking = MarkingTable::Marking;

/// The center and the half-axes of the ellipse with the polygon's moments. Its bounds would leave a star just its tips marked.
std::pair<Point, Point> spreadOf(const Polygon &polygon)
{
    double area = 0;
    Point first;
    Point second;
    Point a = polygon.back();
    for (const Point b : polygon) {
        const double weight = cross(a, b);
        area += weight / 2;
        first = first + (a + b) * (weight / 6);
        second = second + Point{a.x * a.x + a.x * b.x + b.x * b.x, a.y * a.y + a.y * b.y + b.y * b.y} * (weight / 12);
        a = b;
    }
    const Point center = first * (1 / area);
    const auto halfAxis = [&](double moment, double mean) { return 2 * std::sqrt(std::max(moment / area - mean * mean, 1e-6)); };
    return {center, {halfAxis(second.x, center.x), halfAxis(second.y, center.y)}};
}

}

void cutMarking(const MarkingTable &table, const Mutation &mutation, Role role, const Polygon &polygon,
                const std::function<void(const Polygon &)> &take)
{
    const Marking &pattern = table.markings[mutation.marking - 1];
    const double widening = 0.04 + 0.06 * mutation.count;
    auto [center, reach] = spreadOf(polygon);
    if (role == Role::Arm) {
        // The hub hides an arm's foot.
        center.y += 0.3 * reach.y;
        reach.y *= 0.7;
    }
    thread_local Polygon half;
    thread_local Polygon above;
    thread_local Polygon piece;
    const bool level = pattern.slope.x == 0;
    for (int side = 1; side >= (level ? 1 : -1); side -= 2) {
        clip(polygon, {static_cast<double>(side), 0}, level ? -1e9 : side * center.x, half);
        const Point normal = {side * pattern.slope.x / reach.x, pattern.slope.y / reach.y};
        const double middle = dot(normal, center);
        for (const Band &band : pattern.bands) {
            if (band.from < band.to) {
                clip(half, normal, middle + band.from - widening, above);
                clip(above, normal * -1, -middle - band.to - widening, piece);
                take(piece);
            }
        }
    }
}

}
