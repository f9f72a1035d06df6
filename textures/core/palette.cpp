// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/palette.h"

#include "textures/core/waves.h"

#include <algorithm>
#include <cmath>

namespace Scenery
{
namespace
{

/// The hues span this many turns times a normal draw: usually neighbours, now and then opposites.
constexpr double hueSpan = 0.25;
constexpr double mostHueSpan = 0.45;
/// Distant hues clash, and mix to mud. So the near colours, and less so the far ones, lose up to this share of their saturation.
constexpr double nearMuting = 0.55;
constexpr double farMuting = 0.2;
/// Where in that span each colour lies. The first colours, which cover most, differ in hue as well as in lightness.
constexpr std::array<double, Palette::half> nearPlaces{0, 0.45, 0.2, 0.7};
constexpr std::array<double, Palette::half> farPlaces{0.25, 1, 0.1, 0.7};
constexpr double placeJitter = 0.12;

/// Two colours in three are fully saturated, since the eye tints a grey among colours with their complement.
constexpr double fullSaturationChance = 2.0 / 3;
constexpr double leastSaturation = 0.4;

/// The depths that one paper uses, and the gap between its near and far colours that keeps shapes from looking blurred.
constexpr double depthSpan = 0.76;
constexpr double depthGap = 0.44;

}

Palette makePalette(Seed seed, const PaletteParameters &parameters)
{
    Random random(seed);
    const double span = std::clamp(hueSpan * normalQuantile(parameters.spread), -mostHueSpan, mostHueSpan);
    const double saturation = std::lerp(leastSaturation, 1.0, std::sqrt(parameters.saturation));
    const double nearest = parameters.depth * (1 - depthSpan);
    const double halfSpan = (depthSpan - depthGap) / 2;

    const auto draw = [&](double place, double leastDepth, double muting) {
        Swatch swatch;
        swatch.hue = parameters.hue + span * (place + random.uniform(-placeJitter, placeJitter));
        const double muted = random.uniform(0.5, 1);
        swatch.saturation = saturation * (random.chance(fullSaturationChance) ? 1 : muted) * (1 - muting * std::pow(span / mostHueSpan, 2));
        swatch.depth = leastDepth + halfSpan * random.uniform();
        return swatch;
    };
    Palette palette;
    for (int i = 0; i < Palette::half; ++i) {
        palette.near[i] = draw(nearPlaces[i], nearest, nearMuting);
        palette.far[i] = draw(farPlaces[i], nearest + halfSpan + depthGap, farMuting);
    }
    return palette;
}

}
