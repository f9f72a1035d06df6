// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gabor/levels.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <stdexcept>

namespace Scenery
{
namespace
{

constexpr int integrationSteps = 64;

/// The integral of @p function from 0 to @p end, by the midpoint rule.
template<typename Function>
double integral(double end, Function function)
{
    double sum = 0;
    for (int i = 0; i < integrationSteps; ++i) {
        sum += function((i + 0.5) * end / integrationSteps);
    }
    return sum * end / integrationSteps;
}

/// There is one impulse a cell, and a cosine of random phase has a mean square of 1/2.
double levelVariance(bool solid)
{
    return integral(gaborRadius, [solid](double r) {
        const double w = 1 - r * r / (gaborRadius * gaborRadius);
        const double envelope = w * (envelopeA + w * w * (envelopeB + envelopeC * w));
        return envelope * envelope / 2 * (solid ? 4 * std::numbers::pi * r * r : 2 * std::numbers::pi * r);
    });
}

/// The mean of the spline decay over a standard normal noise. Its peak is as high as a slope of 1 allows.
double meanDecay(double gamma)
{
    constexpr double farthestNoise = 5;
    const double peak = std::min(1.0, gamma / 1.5);
    return 2 * integral(std::min(gamma, farthestNoise), [&](double noise) {
               const double t = noise / gamma;
               return peak * (1 - t * t * (3 - 2 * t)) * std::exp(-noise * noise / 2) / std::sqrt(2 * std::numbers::pi);
           });
}

std::array<Triple, transferSteps + 1> makeTransferTable()
{
    std::array<Triple, transferSteps + 1> table{};
    for (int i = 1; i < transferSteps; ++i) {
        double entry = 0;
        for (int halving = 1; halving <= 14; ++halving) {
            const double trial = entry + 1.0 / (1 << halving);
            entry = meanDecay(trial / (1 - trial)) * transferSteps <= i ? trial : entry;
        }
        table[i].x = static_cast<float>(entry);
    }
    table.back().x = 1;
    return table;
}

/// The grid whose cells measure 2 to the power @p exponent in the data.
GaborLevel makeLevel(Seed seed, const GaborView &view, int exponent, bool periodic)
{
    Random random(derive(seed, exponent));
    const auto place = [&](double coordinate, int &key) {
        const double cells = std::ldexp(coordinate, -exponent);
        const double whole = std::floor(cells);
        key = static_cast<int>(random.next() + static_cast<std::int64_t>(std::fmod(whole, 0x1p32)));
        return static_cast<float>(cells - whole);
    };
    GaborLevel level{};
    level.cellsPerPixel = std::ldexp(1 / view.zoom, -exponent);
    level.period = periodic ? std::ldexp(1, -exponent) : 0;
    level.corner = {place(view.left, level.keyX), place(view.top, level.keyY), place(view.depth.value_or(0), level.keyZ)};
    return level;
}

}

GaborBlock makeGaborBlock(const GaborNoise &noise, const GaborView &view, bool periodic)
{
    const double octaves = std::log2(noise.longest / noise.shortest);
    if (!(noise.shortest > 0 && octaves >= 0 && octaves <= mostGaborLevels - 2 && noise.reach > 0 && std::isnormal(view.zoom)
          && view.zoom > 0)) {
        throw std::invalid_argument("a Gabor noise's wavelengths, reach or zoom are out of range");
    }
    GaborBlock block{};
    block.layers = view.depth ? 4 : 1;
    block.spread = std::clamp(noise.spread, 0.0, 1.0);
    block.phaseMask = noise.even ? 0x800000 : 0xFF0000;
    block.leastFrequency = 1 / noise.longest;
    block.octaves = octaves;
    block.gain = 1 / std::sqrt(levelVariance(view.depth.has_value()));

    const double coarsest = std::log2(noise.longest * noise.reach / gaborRadius / view.zoom);
    for (int exponent = std::ceil(coarsest); coarsest - exponent < octaves + 1 && block.levelCount < mostGaborLevels; --exponent) {
        GaborLevel &level = block.levels[block.levelCount++] = makeLevel(noise.seed, view, exponent, periodic);
        level.octave = coarsest - exponent;
    }
    static const auto table = makeTransferTable();
    std::ranges::copy(table, block.transfer);
    return block;
}

FieldUniforms makeField(const GaborNoise &noise, const GaborView &view, const GaborFields &fields)
{
    const std::size_t pixels = static_cast<std::size_t>(fields.size.width) * fields.size.height;
    if (fields.value.size() != pixels || (!fields.orientation.empty() && fields.orientation.size() != pixels)) {
        throw std::invalid_argument("a field does not have one number for each pixel");
    }
    GaborNoise carrier = noise;
    if (fields.orientation.empty()) {
        carrier.spread = 1;
    }
    const bool isIntensity = noise.output == GaborNoise::Output::Intensity;
    if (isIntensity) {
        // The transfer function draws a line wherever the noise crosses zero, which is twice in a wavelength.
        carrier.shortest *= 2;
        carrier.longest *= 2;
    }
    FieldUniforms uniforms{isIntensity, 0, {}, makeGaborBlock(carrier, view, false)};
    if (const GaborDrift *drift = fields.drift) {
        if (drift->size() != fields.size || std::ssize(drift->layers()) > mostDriftLayers) {
            throw std::invalid_argument("a drift is of another size than its fields, or has too many layers");
        }
        for (const auto &[number, weight] : drift->layers()) {
            const int index = uniforms.driftCount++;
            const auto key = static_cast<int>(number == 0 ? 0 : derive(noise.seed, number));
            uniforms.drift[index] = {static_cast<float>(weight), key, index * drift->rowsPerLayer()};
        }
    }
    return uniforms;
}

}
