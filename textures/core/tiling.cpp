// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/tiling.h"

#include "textures/core/parallel.h"

#include <hwy/targets.h>

#include <algorithm>

namespace Scenery
{
namespace
{

/// About half a millisecond of a kernel's work: a smaller picture is not worth a thread.
constexpr int bandPixels = 128 * 128;

}

void paintRepeated(PixelSize tile, int x, int y, const Raster &target, const TilePainter &paint, int threads)
{
    if (target.width <= 0 || target.height <= 0) {
        return;
    }
    const Raster once = target.part(0, 0, std::min(tile.width, target.width), std::min(tile.height, target.height));
    const auto paintBand = [&](int first, int end) {
        paint(wrapped(x, tile.width), wrapped(y, tile.height) + first, once.part(0, first, once.width, end - first));
    };
    parallelRows(once.height, bandPixels / once.width, paintBand, threads);
    repeatTile(once, 0, 0, target.part(once.width, 0, target.width - once.width, once.height));
    if (target.height > once.height) {
        repeatTile(once, 0, 0, target.part(0, once.height, target.width, target.height - once.height));
    }
}

const char *instructionSet()
{
    // Highway numbers its targets from the best up.
    const std::int64_t targets = hwy::SupportedTargets() & HWY_TARGETS;
    return hwy::TargetName(targets & -targets);
}

}
