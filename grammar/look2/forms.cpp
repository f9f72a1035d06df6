// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/forms.h"

#include <ranges>

namespace Scenery::Grammar
{

Body disc(Point center, double radius)
{
    return {{{center, radius}}};
}

Body stem(Point from, Point to, double fromRadius, double toRadius)
{
    return {{{from, fromRadius}, {to, toRadius}}};
}

Body stalk(double from, double to, double fromRadius, double toRadius)
{
    Body body = {{}, false, true};
    for (const double share : {0.0, 0.2, 0.5, 0.8, 1.0}) {
        body.knots.push_back(mix({{0, from}, fromRadius}, {{0, to}, toRadius}, share));
    }
    return body;
}

Body shapeOf(std::initializer_list<Point> points)
{
    Body body = {{}, true, true};
    for (const Point point : points) {
        body.knots.push_back({point});
    }
    return body;
}

Body bilateral(std::initializer_list<Point> half)
{
    return bilateral(std::span(half.begin(), half.size()));
}

Body bilateral(std::span<const Point> half)
{
    Body body = {{}, true, true};
    body.knots.reserve(2 * half.size());
    for (const Point point : half) {
        body.knots.push_back({point});
    }
    for (const Point point : half | std::views::reverse) {
        body.knots.push_back({{-point.x, point.y}});
    }
    return body;
}

Body edgeOf(Body body, double radius)
{
    if (body.closed) {
        const Knot seam = mix(body.knots.back(), body.knots.front(), 0.5);
        body.knots.insert(body.knots.begin(), seam);
        body.knots.push_back(seam);
        body.closed = false;
    }
    for (Knot &knot : body.knots) {
        knot.radius = radius;
    }
    return body;
}

std::vector<Point> spacedAlong(const Body &body, double spacing)
{
    constexpr int stepsPerArc = 8;
    std::vector<Point> course;
    if (body.smooth) {
        body.forEachArc([&](const Arc &arc) {
            for (int step = 0; step <= stepsPerArc; ++step) {
                course.push_back(arc.at(static_cast<double>(step) / stepsPerArc).at);
            }
        });
    } else {
        std::ranges::transform(body.knots, std::back_inserter(course), &Knot::at);
    }
    std::vector<double> walked = {0};
    for (std::size_t index = 1; index < course.size(); ++index) {
        walked.push_back(walked.back() + length(course[index] - course[index - 1]));
    }
    const int count = static_cast<int>(walked.back() / spacing);
    std::vector<Point> points;
    for (int index = 0; index < count; ++index) {
        const double distance = walked.back() * (index + 0.5) / count;
        const auto next = std::ranges::upper_bound(walked, distance) - walked.begin();
        points.push_back(lerp(course[next - 1], course[next], (distance - walked[next - 1]) / (walked[next] - walked[next - 1])));
    }
    return points;
}

Body placed(Body body, const Placement &placement)
{
    const double scale = placement.scale();
    for (Knot &knot : body.knots) {
        knot = {placement(knot.at), knot.radius * scale};
    }
    if (placement.mirrored) {
        std::ranges::reverse(body.knots);
    }
    return body;
}

Body mirrored(Body body)
{
    return placed(std::move(body), mirror);
}

Body scaled(Body body, double factor, Point center)
{
    for (Knot &knot : body.knots) {
        knot = {lerp(center, knot.at, factor), knot.radius * factor};
    }
    return body;
}

Body regular(int corners, Edge edge, double turn)
{
    constexpr int circlePoints = 12;
    const int count = edge == Edge::Circle ? circlePoints : corners;
    const double step = 2 * pi / count;
    const double room = roomIn(count, edge);
    Body body = {{}, true, true};
    for (int corner = 0; corner < count; ++corner) {
        const auto add = [&](double share, double radius, int times = 1) {
            body.knots.insert(body.knots.end(), times, {heading((edge == Edge::Circle ? 0 : turn) + (corner + share) * step) * radius});
        };
        switch (edge) {
        case Edge::Straight:
            add(0, 1, 2);
            break;
        case Edge::Hollow:
            add(0, 1, 2);
            add(0.5, 2 * room - std::cos(step / 2));
            break;
        case Edge::Lobed:
            add(-0.4, 0.93 / std::cos(0.3 * step));
            add(0, 1.03);
            add(0.4, 0.93 / std::cos(0.3 * step));
            add(0.5, room, 2);
            break;
        case Edge::Ogee:
            add(-0.38, 0.84 / std::cos(0.25 * step));
            add(-0.1, 0.88);
            add(0, 1, 2);
            add(0.1, 0.88);
            add(0.38, 0.84 / std::cos(0.25 * step));
            add(0.5, room, 2);
            break;
        case Edge::Circle:
            add(0, 1 / std::cos(step / 2));
            break;
        }
    }
    return body;
}

double roomIn(int corners, Edge edge)
{
    const double straight = std::cos(pi / corners);
    // In the order of Edge. More lobes are shallower.
    return std::array{straight, straight * 0.86, 1 - 1.1 / corners, 0.88 - 0.9 / corners, 1.0}[static_cast<int>(edge)];
}

Placement at(Point origin, double angle, double size)
{
    return {origin, heading(angle) * size};
}

Placements around(int count, double radius, double size, double turn)
{
    Placements placements;
    placements.reserve(count);
    for (int index = 0; index < count; ++index) {
        const Point outward = heading(turn + 2 * pi * index / count);
        placements.push_back({outward * radius, outward * size});
    }
    return placements;
}

Placements paired(Placements placements)
{
    const std::size_t count = placements.size();
    for (std::size_t index = 0; index < count; ++index) {
        placements.push_back(mirror * placements[index]);
    }
    return placements;
}

Site between(Site site, double count, double radius, double size)
{
    // The share of its wedge that a child may fill, and how far along it is widest.
    constexpr double filled = 0.98;
    constexpr double belly = 0.62;
    site.wedge = filled * std::tan(pi / count);
    site.apex = radius / size - 0.04;
    site.width = std::min(site.width, site.wedge * (site.apex + belly));
    return site;
}

}
