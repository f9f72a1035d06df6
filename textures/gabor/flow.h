// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/palette.h"
#include "textures/gabor/gaborsimd.h"

// The "flow" backdrop: Gabor noise that shows three smooth, random, repeating fields.

namespace Scenery
{

/// Each number is from 0 to 1.
struct FlowParameters {
    PaletteParameters palette;
    /// The ripples' wavelength.
    double scale = 0;
    double orientation = 0;
    /// How much their direction turns from place to place.
    double swirl = 0;
    /// From combed to tangled.
    double disorder = 0;
    /// From lines, over stripes, to separate strokes and dots.
    double ink = 0;
    /// From soft to crisp.
    double gain = 0;
};

/// The side of the square tile, at most @p mostSide. The zoom enlarges the fields, and leaves the ripples' size alone.
int flowTileSide(double pixelRatio, double zoom, int mostSide);

FlowUniforms makeFlow(Seed seed, const FlowParameters &parameters, const Tone &tone, double pixelRatio, int side);

}
