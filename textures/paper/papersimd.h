// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/raster.h"
#include "textures/core/uniforms.h"

#include <array>

// The "paper" kernel on the CPU, in the best instruction set that the machine has.

namespace Scenery
{

#include "textures/paper/paperblocks.glsl"

/// A TilePainter.
void paintPaper(const PaperUniforms &paper, PixelSize tile, int left, int top, const Raster &part);

/// A pass's two fields, and the first one's slope, at points that are spread evenly over the tile.
struct PaperProbe {
    static constexpr int points = 256;
    std::array<std::array<float, points>, 2> fields;
    std::array<float, points> slopes;
};

PaperProbe probePaper(const PaperUniforms &paper, int pass);

}
