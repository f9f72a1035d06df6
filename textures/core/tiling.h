// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/raster.h"

#include <functional>

namespace Scenery
{

/// Draws a part of a tile, wrapping at its edges. The part's first pixel is the tile's pixel (left, top); neither is negative.
using TilePainter = std::function<void(int left, int top, const Raster &part)>;

/// Fills @p target with a tile repeated from the pixel (@p x, @p y) on. It paints no pixel of the tile twice, and copies the rest.
void paintRepeated(PixelSize tile, int x, int y, const Raster &target, const TilePainter &paint, int threads);

/// The SIMD instruction set that the kernels use on this machine.
const char *instructionSet();

}
