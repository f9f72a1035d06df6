// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/geometry.h"

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace Scenery::Grammar
{

/// Any affine map, as the images of the two axes and of the origin.
struct Transform {
    Point x = {1, 0};
    Point y = {0, 1};
    Point origin = {};

    static constexpr Transform moving(Point by)
    {
        return {.origin = by};
    }

    static constexpr Transform scaling(double across, double down)
    {
        return {{across, 0}, {0, down}};
    }

    /// Clockwise, where the y axis points down.
    static Transform turning(double degrees)
    {
        const double angle = degrees * pi / 180;
        return {{std::cos(angle), std::sin(angle)}, {-std::sin(angle), std::cos(angle)}};
    }

    constexpr Point turn(Point vector) const
    {
        return x * vector.x + y * vector.y;
    }

    constexpr Point operator()(Point point) const
    {
        return origin + turn(point);
    }

    /// First @p inner, then this.
    constexpr Transform operator*(const Transform &inner) const
    {
        return {turn(inner.x), turn(inner.y), (*this)(inner.origin)};
    }

    constexpr bool isMirroring() const
    {
        return cross(x, y) < 0;
    }

    /// The mean factor of lengths.
    double scale() const
    {
        return std::sqrt(std::abs(cross(x, y)));
    }
};

/// Lines and cubic curves, in any number of runs.
class Path
{
public:
    enum class Verb : std::uint8_t { Move, Line, Curve, Close };

    void moveTo(Point point);
    void lineTo(Point point);
    void curveTo(Point first, Point second, Point end);
    void close();

    void addLines(std::span<const Point> points);
    void addPolygon(std::span<const Point> corners);
    /// A curve through the points.
    void addSpline(std::span<const Point> points, bool closed);
    /// A part of the unit circle, as @p place maps it. It goes on from the last point, which must be its start. Angles are in radians.
    void addArc(const Transform &place, double start, double sweep);
    void add(const Path &other, const Transform &place);

    /// A mirrored copy of this winds as the original does, so that the two can overlap in one fill.
    Path reversed() const;

    /// Calls @p visit with the points of each run, with each curve as so many lines.
    void flatten(int linesOfCurve, const std::function<void(std::span<const Point>)> &visit) const;

    std::span<const Verb> verbs() const;
    /// One for each Move and Line, and three for each Curve.
    std::span<const Point> points() const;
    bool isEmpty() const;

private:
    std::vector<Verb> m_verbs;
    std::vector<Point> m_points;
};

}
