// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"
#include "textures/core/raster.h"

#include <optional>
#include <span>

// Random-phase Gabor noise that shows data at any zoom: a value sets its frequency and brightness, and another its direction.
//
//     const std::vector<float> texture = gaborTexture(GaborNoise{}, GaborView{}, {size, ages});
//     blendTexture(coloredPicture, texture);

namespace Scenery
{

struct GaborNoise {
    enum class Output {
        /// The noise through the transfer function: from 0 to 1, and on average equal to the value.
        Intensity,
        /// The noise itself, with mean 0 and variance 1.
        Noise,
    };

    Seed seed = 0;
    /// The pattern's wavelength in pixels at the values 1 and 0. People see 4 to 40 best. They may be up to 8 octaves apart.
    double shortest = 4;
    double longest = 40;
    /// How far each kernel's direction strays from the orientation field: 0 not at all, 1 to any direction.
    double spread = 0;
    /// A kernel's radius in wavelengths. More gives longer, more regular ripples.
    double reach = 1;
    Output output = Output::Intensity;
    /// Keeps to even kernels, so that an orientation may jump by half a turn without a tear, as angles do where they wrap round.
    bool even = false;
};

/// Where the picture lies in the data. The noise is fixed to the data, so it neither slides in a pan nor pops in a zoom.
struct GaborView {
    /// Pixels per unit of the data.
    double zoom = 1;
    /// The data's coordinates at the picture's top left corner.
    double left = 0;
    double top = 0;
    /// Makes the noise solid, and the picture its slice at this depth. That costs about four times as much.
    std::optional<double> depth = std::nullopt;
};

class GaborDrift;

/// One number for each pixel, row by row. They may jump from pixel to pixel, and must be finite.
struct GaborFields {
    PixelSize size;
    /// From 0, coarse and dark, to 1, fine and light.
    std::span<const float> value;
    /// The direction in which the stripes run, in turns counterclockwise from the horizontal. If empty, the noise is isotropic.
    std::span<const float> orientation = {};
    /// Carries the noise along. Without it, the noise is at rest in the data.
    const GaborDrift *drift = nullptr;
};

/// The texture for each pixel, on the CPU. @p threads of 0 uses every core. Throws std::invalid_argument for a field of the wrong size.
std::vector<float> gaborTexture(const GaborNoise &noise, const GaborView &view, const GaborFields &fields, int threads = 0);

/// The share of a color's own brightness that stays under the texture; readers made the fewest errors at this.
constexpr double gaborBeta = 0.6;

/// Lays an intensity for each pixel over the opaque @p picture. It changes HSV's value alone, so that hue and saturation can still be read.
void blendTexture(const Raster &picture, std::span<const float> intensity, double beta = gaborBeta);

}
