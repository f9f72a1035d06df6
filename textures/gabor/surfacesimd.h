// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/gabor/gaborsimd.h"
#include "textures/gabor/surface.h"

// The ray caster's kernel on the CPU, in the best instruction set that the machine has.

namespace Scenery
{

#include "textures/gabor/surfaceblocks.glsl"

/// The kernel's constants for castSurface(), which describes the arguments.
SurfaceUniforms makeSurfaceUniforms(const Isosurface &surface, const SurfaceView &view);

/// Like castSurface(), on one core.
void paintSurface(const SurfaceUniforms &uniforms, const Isosurface &surface, int top, const Raster &part);

}
