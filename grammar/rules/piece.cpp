// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/piece.h"

#include "grammar/rules/limits.h"

#include <array>

namespace Scenery::Grammar::Rules
{
namespace
{

constexpr int measuredLinesOfCurve = 4;
/// Of the perimeter. The areas of an outline that crosses itself can cancel out.
constexpr double leastGirthShare = 0.01;
constexpr auto reachAxes = std::to_array<Point>(
    {{1, 0}, {0.924, 0.383}, {0.707, 0.707}, {0.383, 0.924}, {0, 1}, {-0.383, 0.924}, {-0.707, 0.707}, {-0.924, 0.383}});

}

Piece::Piece(Path outline, double width, Paint role)
    : path(std::move(outline))
    , reversedPath(width > 0 ? Path() : path.reversed())
    , stroke(width)
    , paint(role)
    , reach(2 * reachAxes.size(), path.points().front())
{
    double doubleArea = 0;
    double perimeter = 0;
    path.flatten(measuredLinesOfCurve, [&](std::span<const Point> run) {
        Point before = run.back();
        double ofRun = 0;
        for (const Point point : run) {
            ofRun += cross(before, point);
            perimeter += length(point - before);
            before = point;
            for (std::size_t axis = 0; axis < reachAxes.size(); ++axis) {
                Point &high = reach[2 * axis];
                Point &low = reach[2 * axis + 1];
                high = dot(point - high, reachAxes[axis]) > 0 ? point : high;
                low = dot(point - low, reachAxes[axis]) < 0 ? point : low;
            }
        }
        doubleArea += std::abs(ofRun);
    });
    girth = stroke > 0 ? stroke : std::max(doubleArea / std::max(perimeter, 1e-9), leastGirthShare * perimeter);
}

int Piece::cost() const
{
    return static_cast<int>((path.points().size() + Limits::pointsOfShape - 1) / Limits::pointsOfShape);
}

}
