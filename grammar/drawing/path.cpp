// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/drawing/path.h"

#include <ranges>
#include <utility>

namespace Scenery::Grammar
{

void Path::moveTo(Point point)
{
    m_verbs.push_back(Verb::Move);
    m_points.push_back(point);
}

void Path::lineTo(Point point)
{
    m_verbs.push_back(Verb::Line);
    m_points.push_back(point);
}

void Path::curveTo(Point first, Point second, Point end)
{
    m_verbs.push_back(Verb::Curve);
    m_points.insert(m_points.end(), {first, second, end});
}

void Path::close()
{
    m_verbs.push_back(Verb::Close);
}

void Path::addLines(std::span<const Point> points)
{
    if (!points.empty()) {
        m_verbs.insert(m_verbs.end(), points.size(), Verb::Line);
        m_verbs[m_verbs.size() - points.size()] = Verb::Move;
        m_points.insert(m_points.end(), points.begin(), points.end());
    }
}

void Path::addPolygon(std::span<const Point> corners)
{
    if (!corners.empty()) {
        addLines(corners);
        close();
    }
}

void Path::addSpline(std::span<const Point> points, bool closed)
{
    const int count = static_cast<int>(points.size());
    const auto at = [&](int index) { return points[closed ? (index + count) % count : std::clamp(index, 0, count - 1)]; };
    moveTo(points.front());
    for (int index = 0; index < (closed ? count : count - 1); ++index) {
        // Catmull and Rom's tangents.
        curveTo(at(index) + (at(index + 1) - at(index - 1)) * (1.0 / 6), at(index + 1) - (at(index + 2) - at(index)) * (1.0 / 6),
                at(index + 1));
    }
    if (closed) {
        close();
    }
}

void Path::addArc(const Transform &place, double start, double sweep)
{
    const int pieces = std::max(static_cast<int>(std::ceil(std::abs(sweep) / (pi / 2) - 1e-6)), 1);
    const double step = sweep / pieces;
    const double handle = 4.0 / 3 * std::tan(step / 4);
    for (int piece = 0; piece < pieces; ++piece) {
        const Point from = {std::cos(start + piece * step), std::sin(start + piece * step)};
        const Point to = {std::cos(start + (piece + 1) * step), std::sin(start + (piece + 1) * step)};
        curveTo(place(from + leftOf(from) * handle), place(to - leftOf(to) * handle), place(to));
    }
}

void Path::add(const Path &other, const Transform &place)
{
    m_verbs.insert(m_verbs.end(), other.m_verbs.begin(), other.m_verbs.end());
    m_points.resize(m_points.size() + other.m_points.size());
    std::ranges::transform(other.m_points, m_points.end() - std::ssize(other.m_points), place);
}

Path Path::reversed() const
{
    Path result;
    result.m_points.assign(m_points.rbegin(), m_points.rend());
    bool begun = false;
    bool closed = false;
    for (const Verb verb : m_verbs | std::views::reverse) {
        if (!std::exchange(begun, verb != Verb::Move)) {
            result.m_verbs.push_back(Verb::Move);
            closed = verb == Verb::Close;
        }
        if (verb == Verb::Line || verb == Verb::Curve) {
            result.m_verbs.push_back(verb);
        } else if (verb == Verb::Move && closed) {
            result.close();
        }
    }
    return result;
}

void Path::flatten(int linesOfCurve, const std::function<void(std::span<const Point>)> &visit) const
{
    std::vector<Point> run;
    const Point *next = m_points.data();
    for (const Verb verb : m_verbs) {
        if (verb == Verb::Move && !run.empty()) {
            visit(run);
            run.clear();
        }
        if (verb == Verb::Curve) {
            const Point from = run.back();
            for (int line = 1; line <= linesOfCurve; ++line) {
                const double t = static_cast<double>(line) / linesOfCurve;
                const Point middle = lerp(next[0], next[1], t);
                run.push_back(lerp(lerp(lerp(from, next[0], t), middle, t), lerp(middle, lerp(next[1], next[2], t), t), t));
            }
            next += 3;
        } else {
            run.push_back(verb == Verb::Close ? Point(run.front()) : *next++);
        }
    }
    if (!run.empty()) {
        visit(run);
    }
}

std::span<const Path::Verb> Path::verbs() const
{
    return m_verbs;
}

std::span<const Point> Path::points() const
{
    return m_points;
}

bool Path::isEmpty() const
{
    return m_verbs.empty();
}

}
