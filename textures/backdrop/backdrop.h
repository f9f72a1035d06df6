// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"
#include "textures/core/style.h"

#include <span>
#include <string_view>
#include <vector>

// The one way to a backdrop's pixels, for every style. All of it is thread-safe, and a value out of range is clamped.

namespace Scenery
{

/// A row of the table in styles.h.
enum class BackdropStyle : int { };

/// Which backdrop it is.
struct BackdropDesign {
    BackdropStyle style = {};
    Seed seed = 0;
    /**
     * A point in the style's continuous space, each coordinate from 0 to 1: for one seed, near points give similar pictures.
     * The seed decides what is not continuous (phases, the kinds of shapes), and any coordinates that are left out.
     */
    std::vector<double> parameters = {};
    /// Never null. It must outlive every renderer that has drawn the design, as the looks' own do.
    const TextureLook *look = &lookOneTextures();

    bool operator==(const BackdropDesign &) const = default;
};

/// The untranslated names of a style's coordinates, such as "hue".
std::span<const std::string_view> backdropParameterNames(BackdropStyle style);

/// The design's point with every coordinate filled in. Storing it in the design does not change the picture.
std::vector<double> backdropParameters(const BackdropDesign &design);

/// From where, and how closely, a backdrop is seen.
struct BackdropView {
    static constexpr double leastZoom = 0.05;
    static constexpr double mostZoom = 20;

    /// Device pixels per logical pixel.
    double pixelRatio = 1;
    /// Enlarges the pattern, until its tile reaches maxBackdropTileSide. The ripples of "flow" keep their size on the screen.
    double zoom = 1;
    /// The device pixel of the endless plane that is the picture's top left one.
    int originX = 0;
    int originY = 0;

    bool operator==(const BackdropView &) const = default;
};

/// The backdrop's period in device pixels: a picture of this size repeats without a seam. It is at most 512 px at zoom and ratio 1.
PixelSize backdropTileSize(const BackdropDesign &design, const BackdropView &view);

/// Makes every choice, and leaves the work for each pixel to renderBackdrop() or to a shader.
BackdropPlan planBackdrop(const BackdropDesign &design, const BackdropView &view, const Tone &tone);

/**
 * A hash of a few rows of the backdrop's pixels, for the key of a cache. It changes with the look's tables and the style's code,
 * which no version number would do unless somebody thought of raising it.
 */
Seed backdropFingerprint(const BackdropDesign &design, const Tone &tone);

/**
 * Fills @p target with opaque pixels on the CPU: the tile, repeated. Except in "grain", a small target costs only its own pixels.
 * @p threads of 0 uses every core for a large picture.
 */
void renderBackdrop(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &target, int threads = 0);

}
