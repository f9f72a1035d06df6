// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/raster.h"

#include <algorithm>

namespace Scenery
{

void repeatTile(const Raster &tile, int x, int y, const Raster &target)
{
    for (int row = 0; row < target.height; ++row) {
        const std::uint32_t *source = tile.row(wrapped(std::int64_t{y} + row, tile.height));
        int from = wrapped(x, tile.width);
        for (int column = 0; column < target.width; from = 0) {
            const int count = std::min(tile.width - from, target.width - column);
            std::copy_n(source + from, count, target.row(row) + column);
            column += count;
        }
    }
}

}
