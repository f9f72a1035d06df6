// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/palette.h"
#include "textures/paper/papersimd.h"

namespace Scenery
{

/// The continuous part of a paper. Each number is from 0 to 1, and uniform draws give the intended distribution.
struct PaperParameters {
    PaletteParameters palette;
    double scale = 0;
    double orientation = 0;
    /// From soft washes to crisp cut-outs.
    double gain = 0;
    /// How far the offset texture bends the shapes. Papers without it have a third pass instead.
    double warp = 0;
    /// How much of the ground the shapes cover.
    double coverage = 0;
    /// How small the upper passes' shapes are beside the first one's.
    double detail = 0;
};

/// The rectangle with which the paper repeats, in logical pixels.
PixelSize paperTileSize(Seed seed, const PaperParameters &parameters);

/// Kujala and Lukka's "Rendering recognizably unique textures": all that the kernel needs to draw that rectangle at the size @p tile.
PaperUniforms makePaper(Seed seed, const PaperParameters &parameters, const Tone &tone, PixelSize tile);

}
