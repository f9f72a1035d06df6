// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/backdrop/backdrop.h"
#include "textures/gabor/surface.h"

// A driver can draw wrong pixels and report no error. These draw a part on the CPU too, and throw Error if the two differ.

namespace Scenery
{

class GpuPainter;

/// A few rows of what the GPU drew, or if @p thorough, about as many pixels as a tile has.
void crossCheckBackdrop(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &drawn, bool thorough);
/// The middle row of what it drew.
void crossCheckSurface(const Isosurface &surface, const SurfaceView &view, int top, const Raster &drawn);
/// A small field that is made up for this.
void crossCheckGabor(GpuPainter &gpu);

}
