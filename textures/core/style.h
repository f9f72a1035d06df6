// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"
#include "textures/core/tiling.h"
#include "textures/core/tone.h"

#include <span>
#include <vector>

// What a backdrop style is given, and what it returns. textures/backdrop/styles.h has the table of styles.

namespace Scenery
{

struct PaletteParameters;
struct TextureLook;

const TextureLook &lookOneTextures();
const TextureLook &lookTwoTextures();
const TextureLook &lookThreeTextures();

constexpr int maxBackdropTileSide = 2048;

/// One backdrop at one scale. Every value is within its range.
struct StyleInput {
    /// The slots of the seed. The first has drawn the point; a style numbers any further ones from FirstOwnSlot.
    enum Slot { ParameterSlot, TextureSlot, PaletteSlot, FirstOwnSlot };

    const TextureLook &look;
    Seed seed;
    /// A coordinate from 0 to 1 for each of the style's parameters.
    std::vector<double> point;
    double pixelRatio;
    double zoom;

    /// The first four coordinates, for a style whose parameters begin with "hue", "spread", "saturation" and "depth".
    PaletteParameters palette() const;
    /// The size in device pixels of a tile that grows with the pixel ratio and the zoom.
    PixelSize scaledTile(PixelSize logical) const;
};

/// A backdrop with every choice made. What is left is the work for each pixel.
struct BackdropPlan {
    /// Does that work on the CPU. Several threads call it at once.
    TilePainter paint;
    /// The uniform block for the style's shader, if it has one.
    std::vector<std::byte> uniforms = {};
};

/// The plan of a kernel that is written once for both processors.
template<typename Uniforms>
BackdropPlan kernelPlan(const Uniforms &uniforms, PixelSize tile, void (*kernel)(const Uniforms &, PixelSize, int, int, const Raster &))
{
    const auto bytes = std::as_bytes(std::span(&uniforms, 1));
    return {[uniforms, tile, kernel](int left, int top, const Raster &part) { kernel(uniforms, tile, left, top, part); },
            {bytes.begin(), bytes.end()}};
}

}
