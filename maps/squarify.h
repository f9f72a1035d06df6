// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QRectF>

#include <functional>
#include <vector>

namespace Scenery
{

struct Squares {
    /// One for each of the first items.
    std::vector<QRectF> rects;
    /// What is left for the other items.
    QRectF rest;
};

/**
 * Bruls, Huizing and van Wijk's squarified layout: divides @p bounds among @p count items, the heaviest first.
 *
 * It ends before the first row that begins with an item lighter than @p leastWeight, so it costs only what it places,
 * and a lower limit places more items without moving any. @p total may exceed the sum of the weights.
 */
Squares squarify(const std::function<double(size_t index)> &weight, size_t count, double total, QRectF bounds, double leastWeight);

}
