// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/loudness.h"

#include "color/spaces.h"

#include <algorithm>
#include <cmath>

namespace Scenery
{

double loudness(std::span<const std::uint32_t> pixels)
{
    Lab sum;
    double squares = 0;
    double chroma = 0;
    for (const std::uint32_t pixel : pixels) {
        const auto [l, a, b] = toLab(fromPixel(pixel));
        sum = {sum.l + l, sum.a + a, sum.b + b};
        squares += l * l + a * a + b * b;
        chroma += std::sqrt(a * a + b * b);
    }
    const auto count = static_cast<double>(pixels.size());
    const double variance = squares / count - std::pow(std::hypot(sum.l, sum.a, sum.b) / count, 2);
    return std::sqrt(std::max(0.0, variance)) + chroma / count / 2;
}

}
