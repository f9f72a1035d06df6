// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/squarify.h"

#include <algorithm>

namespace Scenery
{

Squares squarify(const std::function<double(size_t)> &weight, size_t count, double total, QRectF bounds, double leastWeight)
{
    Squares squares{{}, bounds};
    QRectF &rest = squares.rest;
    for (size_t first = 0; first < count && weight(first) > 0 && weight(first) >= leastWeight; first = squares.rects.size()) {
        const bool upright = rest.width() >= rest.height();
        const double length = upright ? rest.height() : rest.width();
        const double room = upright ? rest.width() : rest.height();
        const auto worstAspect = [&](double sum, double lightest) {
            const double thickness = room * sum / total;
            return std::max(length * weight(first) / sum / thickness, thickness / (length * lightest / sum));
        };

        // A row grows for as long as that makes its items more square.
        size_t end = first + 1;
        double sum = weight(first);
        while (end < count && weight(end) > 0 && worstAspect(sum + weight(end), weight(end)) <= worstAspect(sum, weight(end - 1))) {
            sum += weight(end++);
        }

        const double thickness = room * sum / total;
        double along = 0;
        for (size_t index = first; index < end; ++index) {
            const double extent = length * weight(index) / sum;
            squares.rects.push_back(upright ? QRectF(rest.left(), rest.top() + along, thickness, extent)
                                            : QRectF(rest.left() + along, rest.top(), extent, thickness));
            along += extent;
        }
        rest.adjust(upright ? thickness : 0, upright ? 0 : thickness, 0, 0);
        total -= sum;
    }
    return squares;
}

}
