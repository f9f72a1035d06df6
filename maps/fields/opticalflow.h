// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QSize>

#include <algorithm>
#include <complex>
#include <vector>

namespace Scenery
{

/// A grid, row by row.
template<typename Value>
struct Plane {
    explicit Plane(QSize planeSize)
        : size(planeSize)
        , values(qsizetype{size.width()} * size.height())
    {
    }

    /// Between the cells, whose middles have whole coordinates. Beyond the edge, it is as at the edge.
    Value at(double x, double y) const
    {
        const double across = std::clamp(x, 0.0, size.width() - 1.0);
        const double down = std::clamp(y, 0.0, size.height() - 1.0);
        const int column = static_cast<int>(across);
        const int row = static_cast<int>(down);
        const auto right = static_cast<float>(across - column);
        const auto below = static_cast<float>(down - row);
        const auto inRow = [&](const Value *first) { return right > 0 ? first[0] + (first[1] - first[0]) * right : first[0]; };
        const Value *first = &values[row * size.width() + column];
        return below > 0 ? inRow(first) * (1 - below) + inRow(first + size.width()) * below : inRow(first);
    }

    QSize size;
    std::vector<Value> values;
};

/// x is the real part, and y, which points down, the imaginary one.
using FlowPlane = Plane<std::complex<float>>;

/// Each cell is the mean of @p factor by @p factor cells, less their gaps, which are NaN.
Plane<float> reduced(const Plane<float> &plane, int factor);

/**
 * How far the pattern in @p from moves to become that in @p to, in cells, at the points halfway. Gaps are NaN.
 *
 * This is Lucas and Kanade's method, from coarse to fine. The flow is smooth, and dies away where there is nothing to follow.
 */
FlowPlane opticalFlow(const Plane<float> &from, const Plane<float> &to);

}
