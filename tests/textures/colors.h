// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"
#include "textures/core/loudness.h"

#include <QImage>

#include <cmath>
#include <numbers>
#include <vector>

// Measures of a backdrop's colors, for tests and benchmarks.

namespace Scenery::Testing
{

/// Every third pixel of every third row.
inline std::vector<QRgb> somePixels(const QImage &picture)
{
    std::vector<QRgb> pixels;
    for (int y = 0; y < picture.height(); y += 3) {
        for (int x = 0; x < picture.width(); x += 3) {
            pixels.push_back(picture.pixel(x, y));
        }
    }
    return pixels;
}

inline double loudnessOf(const QImage &picture)
{
    return loudness(somePixels(picture));
}

/// The share of a dark picture that is brown or olive: of a CIE hue from orange to yellowish green, and not nearly gray.
inline double mudShare(const QImage &picture)
{
    const std::vector<QRgb> pixels = somePixels(picture);
    const auto isMud = [](QRgb pixel) {
        const Lab color = toLab(fromPixel(pixel));
        const double hue = std::atan2(color.b, color.a) * 180 / std::numbers::pi;
        return hue > 30 && hue < 135 && std::hypot(color.a, color.b) > 3;
    };
    return static_cast<double>(std::ranges::count_if(pixels, isMud)) / pixels.size();
}

}
