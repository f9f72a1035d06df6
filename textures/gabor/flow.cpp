// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gabor/flow.h"

#include "textures/core/span.h"
#include "textures/core/waves.h"
#include "textures/gabor/levels.h"

#include <algorithm>

namespace Scenery
{
namespace
{

enum Slot { NoiseSlot, PaletteSlot, FieldSlot };

/// In logical pixels. The least tile still holds a cell of the coarsest grid.
constexpr double usualSide = 400;
constexpr double leastSide = 256;
/// Outside this range, the ripples would alias or outgrow the largest tile.
constexpr Span rippleRatio{0.4, 8};

/// The wavelength in logical pixels at the middle value, and the factor by which the value can move it either way.
constexpr Span wavelength{10, 28};
constexpr double wavelengthSwing = 1.25;
/// A kernel's radius in wavelengths.
constexpr Span reach{1.5, 3};
/// The fields' cycles across the tile. A fragment of 128 px holds about one, and so looks like any other.
constexpr Span fieldCycles{2.4, 4.6};
/// In turns for each standard deviation of the field.
constexpr Span swirl{0.004, 0.065};
constexpr Span valueSwing{0, 0.3};
constexpr Span inkLevel{0, 1.75};
constexpr Span inkGain{0.7, 2.2};
/// A line gets thinner with gain, so the gain is at most this times the wavelength.
constexpr double mostGainPerPixel = 0.12;
/// Ripples are as fine as letters, so their ink is thinned, to stay behind the text.
constexpr Span inkOpacity{0.55, 0.95};
/// Some flows are light on a deeper ground, and some have a second ink.
constexpr double reversedChance = 0.35;
constexpr double troughChance = 0.5;
constexpr Span troughOpacity{0.3, 0.9};
/// A reversed flow's ground covers most, so it keeps only this share of its depth.
constexpr double reversedDepth = 0.75;
/// The transfer function's value: the least at which its peak is 1.
constexpr double coverage = 0.53;

double rippleScale(double pixelRatio)
{
    return std::clamp(pixelRatio, rippleRatio.from, rippleRatio.to);
}

void addColors(FlowUniforms &flow, Random &random, Palette palette, const Tone &tone)
{
    flow.troughOpacity = random.chance(troughChance) ? troughOpacity.at(random.uniform()) : 0;
    flow.troughInk = toTriple(toned(palette.far[3], tone));
    if (random.chance(reversedChance)) {
        std::swap(palette.near, palette.far);
        for (int i = 0; i < 2; ++i) {
            palette.near[i].depth *= reversedDepth;
            palette.far[i].depth = 0;
        }
    }
    const double opacity = inkOpacity.at(random.uniform());
    for (int i = 0; i < 2; ++i) {
        const Rgb ground = toned(palette.near[i], tone);
        flow.ground[i] = toTriple(ground);
        flow.ink[i] = toTriple(mix(ground, toned(palette.far[i], tone), opacity));
    }
}

}

int flowTileSide(double pixelRatio, double zoom, int mostSide)
{
    return std::min<long>(mostSide, std::lround(std::max(leastSide * rippleScale(pixelRatio), usualSide * pixelRatio * zoom)));
}

FlowUniforms makeFlow(Seed seed, const FlowParameters &parameters, const Tone &tone, double pixelRatio, int side)
{
    Random random(derive(seed, FieldSlot));
    const double middle = wavelength.ratioAt(parameters.scale);
    FlowUniforms flow{};
    flow.pixel = 1.0F / side;
    flow.orientation = parameters.orientation / 2;
    flow.swirl = swirl.at(parameters.swirl);
    flow.valueSwing = valueSwing.at(random.uniform());
    flow.inkLevel = inkLevel.at(parameters.ink);
    flow.inkGain = std::min(inkGain.ratioAt(parameters.gain), mostGainPerPixel * middle);
    flow.coverage = coverage;
    drawWaves(random, fieldCycles.ratioAt(random.uniform()), flow.waves);
    addColors(flow, random, makePalette(derive(seed, PaletteSlot), parameters.palette), tone);

    GaborNoise noise;
    noise.seed = derive(seed, NoiseSlot);
    noise.shortest = middle * rippleScale(pixelRatio) / wavelengthSwing;
    noise.longest = middle * rippleScale(pixelRatio) * wavelengthSwing;
    // Most flows are combed: directions must stray far before it shows, and then all flows look alike.
    noise.spread = std::pow(std::max(0.0, 2 * parameters.disorder - 1), 1.5);
    noise.reach = reach.at(random.uniform());
    flow.noise = makeGaborBlock(noise, {.zoom = static_cast<double>(side)}, true);
    return flow;
}

}
