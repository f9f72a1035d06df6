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
constexpr double usualSide = 480;
constexpr double leastSide = 256;
/// Outside this range, the ripples would alias or outgrow the largest tile.
constexpr Span rippleRatio{0.4, 8};

/// The wavelength in logical pixels at the middle value, and the factor by which the value can move it either way.
constexpr Span wavelength{11, 32};
constexpr double wavelengthSwing = 1.25;
/// A kernel's radius in wavelengths.
constexpr Span reach{1.5, 3};
/// The fields' cycles across the tile.
constexpr Span fieldCycles{1.3, 3};
/// In turns for each standard deviation of the field.
constexpr Span swirl{0.01, 0.13};
constexpr Span valueSwing{0.1, 0.4};
constexpr Span inkLevel{0, 2};
constexpr Span inkGain{0.9, 2.2};
/// The transfer function's value: the least at which its peak is 1.
constexpr double coverage = 0.53;

double rippleScale(double pixelRatio)
{
    return std::clamp(pixelRatio, rippleRatio.from, rippleRatio.to);
}

}

int flowTileSide(double pixelRatio, double zoom, int mostSide)
{
    return std::min<long>(mostSide, std::lround(std::max(leastSide * rippleScale(pixelRatio), usualSide * pixelRatio * zoom)));
}

FlowUniforms makeFlow(Seed seed, const FlowParameters &parameters, const Tone &tone, double pixelRatio, int side)
{
    Random random(derive(seed, FieldSlot));
    FlowUniforms flow{};
    flow.pixel = 1.0F / side;
    flow.orientation = parameters.orientation / 2;
    flow.swirl = swirl.at(parameters.swirl);
    flow.valueSwing = valueSwing.at(random.uniform());
    flow.inkLevel = inkLevel.at(parameters.ink);
    flow.inkGain = inkGain.ratioAt(parameters.gain);
    flow.coverage = coverage;
    drawWaves(random, fieldCycles.ratioAt(random.uniform()), flow.waves);

    const Palette palette = makePalette(derive(seed, PaletteSlot), parameters.palette);
    for (int i = 0; i < 2; ++i) {
        flow.ground[i] = toTriple(toned(palette.near[i], tone));
        flow.ink[i] = toTriple(toned(palette.far[i], tone));
    }

    GaborNoise noise;
    const double middle = wavelength.ratioAt(parameters.scale) * rippleScale(pixelRatio);
    noise.seed = derive(seed, NoiseSlot);
    noise.shortest = middle / wavelengthSwing;
    noise.longest = middle * wavelengthSwing;
    // Most flows are combed: directions must stray far before it shows, and then all flows look alike.
    noise.spread = std::pow(std::max(0.0, 2 * parameters.disorder - 1), 1.5);
    noise.reach = reach.at(random.uniform());
    flow.noise = makeGaborBlock(noise, {.zoom = static_cast<double>(side)}, true);
    return flow;
}

}
