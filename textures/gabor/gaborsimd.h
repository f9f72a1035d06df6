// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/uniforms.h"
#include "textures/gabor/drift.h"
#include "textures/gabor/gabor.h"

// The Gabor kernels on the CPU, in the best instruction set that the machine has.

namespace Scenery
{

#include "textures/gabor/gaborblocks.glsl"

/// A TilePainter.
void paintFlow(const FlowUniforms &flow, PixelSize tile, int left, int top, const Raster &part);

/// Writes the rows from @p first to before @p end of @p texture, which has the fields' size.
void paintField(const FieldUniforms &uniforms, const GaborFields &fields, int first, int end, float *texture);

}
