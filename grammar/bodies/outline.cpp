// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/bodies/outline.h"

namespace Scenery::Grammar
{
namespace
{

/// How far the knots between @p first and @p last stray from the straight run between those two.
bool isStraight(std::span<const Knot> knots, std::size_t first, std::size_t last, double tolerance)
{
    const Point run = knots[last].at - knots[first].at;
    const double squared = std::max(dot(run, run), 1e-18);
    for (std::size_t index = first + 1; index < last; ++index) {
        const Knot nearest = mix(knots[first], knots[last], std::clamp(dot(knots[index].at - knots[first].at, run) / squared, 0.0, 1.0));
        const Point off = knots[index].at - nearest.at;
        const double swell = knots[index].radius - nearest.radius;
        if (dot(off, off) + swell * swell > tolerance * tolerance) {
            return false;
        }
    }
    return true;
}

/// Adds the points of a clockwise arc, without its two ends.
void addArc(Polygon &polygon, Point center, double radius, Point from, double angle, double tolerance)
{
    const int steps = static_cast<int>(std::ceil(angle / std::min(std::sqrt(8 * tolerance / radius), pi / 4)));
    const Placement turn = {{}, heading(angle / steps)};
    for (int step = 1; step < steps; ++step) {
        from = turn.turn(from);
        polygon.push_back(center + from * radius);
    }
}

}

void Outliner::flattenSpline(const Body &body)
{
    m_spine.clear();
    body.forEachArc([&](const Arc &arc) {
        const double bend =
            length(arc.from.at + arc.to.at - arc.control.at * 2) + std::abs(arc.from.radius + arc.to.radius - 2 * arc.control.radius);
        const int steps = 1 + static_cast<int>(std::sqrt(bend / m_tolerance));
        for (int step = m_spine.empty() ? 0 : 1; step <= steps; ++step) {
            m_spine.push_back(arc.at(static_cast<double>(step) / steps));
        }
    });
    // The spline was sampled finely. Now drop what a straight edge can stand in for, since Cairo charges by the edge.
    addKnot(m_spine.front());
    for (std::size_t first = 0, last = 1; last < m_spine.size(); ++last) {
        if (last + 1 == m_spine.size() || !isStraight(m_spine, first, last + 1, m_tolerance)) {
            addKnot(m_spine[last]);
            first = last;
        }
    }
    if (body.closed) {
        m_loop.pop_back();
    }
}

void Outliner::sampleSpline(const Body &body)
{
    body.forEachArc([&](const Arc &arc) {
        const Point chord = arc.to.at - arc.from.at;
        const double sag = std::abs(cross(unit(chord), arc.control.at - arc.from.at)) / 2;
        const double swell = std::abs(arc.from.radius + arc.to.radius - 2 * arc.control.radius) / 4;
        const int steps = 1 + static_cast<int>(std::sqrt((sag + swell) / m_tolerance));
        for (int step = m_loop.empty() ? 0 : 1; step <= steps; ++step) {
            addKnot(arc.at(static_cast<double>(step) / steps));
        }
    });
    if (body.closed) {
        m_loop.pop_back();
    }
}

void Outliner::addKnot(const Knot &knot)
{
    if (m_loop.empty() || dot(knot.at - m_loop.back().at, knot.at - m_loop.back().at) > 1e-14) {
        m_loop.push_back(knot);
    }
}

void Outliner::setBody(const Body &body, double tolerance, Flattening flattening)
{
    m_tolerance = tolerance;
    m_loop.clear();
    if (body.smooth && flattening == Flattening::Quickest) {
        sampleSpline(body);
    } else if (body.smooth) {
        flattenSpline(body);
    } else {
        for (const Knot &knot : body.knots) {
            addKnot(knot);
        }
    }
    // An open spine is walked there and back. The two about-turns become its round ends.
    for (auto index = std::ssize(m_loop) - 2; index > 0 && !body.closed; --index) {
        m_loop.push_back(m_loop[index]);
    }

    m_normals.clear();
    for (std::size_t index = 0; index < m_loop.size(); ++index) {
        const Knot &from = m_loop[index];
        const Knot &to = m_loop[(index + 1) % m_loop.size()];
        const double distance = std::max(length(to.at - from.at), 1e-9);
        const Point forward = (to.at - from.at) * (1 / distance);
        // Where the brush narrows, its edge is the common tangent of two circles, and leans forward.
        const double lean = std::clamp((from.radius - to.radius) / distance, -0.95, 0.95);
        m_normals.push_back(leftOf(forward) * std::sqrt(1 - lean * lean) + forward * lean);
    }
}

void Outliner::trace(double rim, Polygon &polygon) const
{
    polygon.clear();
    if (m_loop.size() == 1) {
        const Knot &disc = m_loop.front();
        polygon.push_back(disc.at + Point{0, disc.radius + rim});
        addArc(polygon, disc.at, disc.radius + rim, {0, 1}, 2 * pi, m_tolerance);
        return;
    }
    for (std::size_t index = 0; index < m_loop.size(); ++index) {
        const std::size_t previous = (index + m_loop.size() - 1) % m_loop.size();
        const Point center = m_loop[index].at;
        const double radius = m_loop[index].radius + rim;
        const Point before = m_normals[previous];
        const Point after = m_normals[index];
        const double cosine = dot(before, after);
        if (radius <= 0) {
            polygon.push_back(center);
        } else if (radius * (1 - cosine) <= 4 * m_tolerance && cosine > 0.5) {
            polygon.push_back(center + unit(before + after) * radius);
        } else {
            polygon.push_back(center + before * radius);
            const Point from = m_loop[previous].at;
            const Point to = m_loop[(index + 1) % m_loop.size()].at;
            // Round an end, or the outside of a hairpin in a tapering ribbon, the edge can turn by more than a half turn.
            const bool aboutTurn = length(to - from) == 0 || (cosine < 0 && cross(to - center, center - from) > 0);
            if (const double angle = std::atan2(cross(after, before), cosine); angle > 0 || aboutTurn) {
                addArc(polygon, center, radius, before, angle > 0 ? angle : angle + 2 * pi, m_tolerance);
            } else if (cosine < 0.5) {
                // Inside a sharp turn the edges cross. Going by the spine keeps the crossing covered.
                polygon.push_back(center);
            }
            polygon.push_back(center + after * radius);
        }
    }
}

}
