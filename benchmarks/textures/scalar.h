// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/gabor/surfacesimd.h"
#include "textures/paper/papersimd.h"

// The very kernels that the product runs, built with one float for a vector: the baseline for SIMD.

namespace Scenery::Scalar
{

void paintPaper(const PaperUniforms &paper, PixelSize tile, const Raster &target);
void paintField(const FieldUniforms &uniforms, const GaborFields &fields, float *texture);
void paintSurface(const SurfaceUniforms &uniforms, const Isosurface &surface, int top, const Raster &part);

}
