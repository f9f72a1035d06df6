// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/spectral/synthesis.h"

#include <array>
#include <span>
#include <string_view>

// The shapes of the "grain" backdrop, in grey. Colour and tone are added by textures/backdrop/.

namespace Scenery::Spectral
{

/// The coordinates of a grain, each from 0 to 1.
constexpr std::array<std::string_view, 6> grainParameterNames = {"frequency",  "regularity",  "contrast",
                                                                 "anisotropy", "orientation", "weave"};
using GrainParameters = std::array<double, grainParameterNames.size()>;

/// The tile's side in logical pixels.
constexpr int grainPeriod = 256;
/// The faintest grain. Below this, a backdrop that is toned for text shows no texture.
constexpr double leastGrainContrast = 0.5;

/// The seed's own point, drawn evenly.
GrainParameters grainParameters(Seed seed);

/// The texture at a point. The mapping is continuous, and takes equal volumes to equal volumes of the perceptual space.
Uvc grainTexture(const GrainParameters &parameters);

/**
 * The seamless tile at a point, with the phases of @p seed. Its greys have a standard deviation of 63 times the contrast.
 * @p side is grainPeriod times pixel ratio and zoom: every side gives the same picture, at another resolution.
 */
Tile grainTile(const GrainParameters &parameters, Seed seed, int side);

}
