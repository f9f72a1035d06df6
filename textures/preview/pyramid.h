// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/preview/procedure.h"

namespace Scenery::Preview
{

/// The Gaussian pyramid of a sample's picture: the pixels of all levels, the finest first.
struct Pyramid {
    /// Enough for a few repeats of a texture's features, and small enough to paint tens of thousands.
    static constexpr int side = 64;
    static constexpr int pixelCount = (4 * side * side - 1) / 3;

    Pyramid() = default;
    Pyramid(const Procedure &procedure, const Point &point);

    /// What each pixel counts for in a distance. The weights add up to 1, and every level has the same share.
    static const std::vector<double> &weights();

    std::vector<std::uint32_t> pixels;
};

/// The sum of the channels' absolute differences.
constexpr int colorDistance(std::uint32_t one, std::uint32_t other)
{
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        const int difference = static_cast<int>(one >> shift & 0xFF) - static_cast<int>(other >> shift & 0xFF);
        sum += difference < 0 ? -difference : difference;
    }
    return sum;
}

/// How different two appearances are: the weighted mean of colorDistance(). Signatures estimate it.
double exactDistance(const Pyramid &one, const Pyramid &other);

}
