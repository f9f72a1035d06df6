// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/pyramid.h"

#include <algorithm>
#include <array>
#include <bit>

namespace Scenery::Preview
{
namespace
{

/// The three channels, 16 bits apart, so that one addition sums them all.
std::uint64_t spread(std::uint64_t pixel)
{
    return (pixel & 0xFF) | (pixel & 0xFF00) << 8 | (pixel & 0xFF0000) << 16;
}

/// Halves a square of pixels with the binomial filter 1 3 3 1.
void reduce(const std::uint32_t *from, int side, std::uint32_t *to)
{
    const auto filter = [side](int index, const auto &at) {
        return at(std::max(2 * index - 1, 0)) + 3 * (at(2 * index) + at(2 * index + 1)) + at(std::min(2 * index + 2, side - 1));
    };
    std::array<std::uint64_t, Pyramid::side> row;
    for (int y = 0; y < side / 2; ++y) {
        for (int x = 0; x < side; ++x) {
            row[x] = filter(y, [&](int source) { return spread(from[source * side + x]); });
        }
        for (int x = 0; x < side / 2; ++x) {
            const std::uint64_t mean = (filter(x, [&](int source) { return row[source]; }) + 0x2000200020) >> 6;
            *to++ = (mean & 0xFF) | (mean >> 8 & 0xFF00) | (mean >> 16 & 0xFF0000);
        }
    }
}

}

Pyramid::Pyramid(const Procedure &procedure, const Point &point)
    : pixels(pixelCount)
{
    (procedure.paintSample ? procedure.paintSample : procedure.paint)(point, 0, 0, {pixels.data(), side, side, side});
    std::uint32_t *level = pixels.data();
    for (int size = side; size > 1; level += size * size, size /= 2) {
        reduce(level, size, level + size * size);
    }
}

const std::vector<double> &Pyramid::weights()
{
    static const auto table = [] {
        constexpr double levels = std::bit_width<unsigned>(side);
        std::vector<double> weights;
        for (int size = side; size > 0; size /= 2) {
            weights.insert(weights.end(), size * size, 1 / (levels * size * size));
        }
        return weights;
    }();
    return table;
}

double exactDistance(const Pyramid &one, const Pyramid &other)
{
    const std::vector<double> &weights = Pyramid::weights();
    double sum = 0;
    for (int index = 0; index < Pyramid::pixelCount; ++index) {
        sum += weights[index] * colorDistance(one.pixels[index], other.pixels[index]);
    }
    return sum;
}

}
