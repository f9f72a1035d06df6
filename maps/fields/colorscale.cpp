// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/colorscale.h"

#include "textures/core/tone.h"

#include <algorithm>
#include <vector>

namespace Scenery
{
namespace
{

std::vector<QRgb> shadesBetween(const std::vector<Rgb> &stops)
{
    constexpr int steps = 1024;
    std::vector<QRgb> shades;
    for (int i = 0; i <= steps; ++i) {
        const double position = 1.0 * i / steps * (stops.size() - 1);
        const auto stop = std::min(static_cast<std::size_t>(position), stops.size() - 2);
        const Rgb color = mix(stops[stop], stops[stop + 1], position - stop);
        const double value = std::max({color.r, color.g, color.b});
        shades.push_back(toPixel({color.r / value, color.g / value, color.b / value}));
    }
    return shades;
}

}

std::span<const QRgb> shadesOf(ColorScale scale)
{
    static const std::array all{
        shadesBetween({{0.25, 0.45, 1}, {0.55, 0.88, 1}, {1, 0.93, 0.5}, {1, 0.3, 0.22}}),
        shadesBetween({{1, 1, 0.72}, {1, 0.86, 0.45}, {1, 0.69, 0.24}, {1, 0.5, 0.14}, {1, 0.2, 0.12}}),
        shadesBetween({{0.13, 0.35, 1}, {0.52, 0.76, 1}, {1, 1, 1}, {1, 0.74, 0.42}, {1, 0.33, 0.04}}),
    };
    return all.at(static_cast<std::size_t>(scale));
}

}
