// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/backdrop/backdrop.h"

#include "textures/backdrop/plan.h"
#include "textures/core/tiling.h"

namespace Scenery
{
namespace
{

TilePainter painterOf(const PaperUniforms &paper, PixelSize tile)
{
    return [&paper, tile](int left, int top, const Raster &part) { paintPaper(paper, tile, left, top, part); };
}

TilePainter painterOf(const FlowUniforms &flow, PixelSize tile)
{
    return [&flow, tile](int left, int top, const Raster &part) { paintFlow(flow, tile, left, top, part); };
}

TilePainter painterOf(const GrainPlan &grain, PixelSize size)
{
    return [&grain, tile = Spectral::grainTile(grain.parameters, grain.seed, size.width)](int left, int top, const Raster &part) {
        for (int y = 0; y < part.height; ++y) {
            const std::uint8_t *greys = &tile.greys[(top + y) % tile.height * tile.width];
            for (int x = 0; x < part.width; ++x) {
                part.row(y)[x] = grain.ramp[greys[(left + x) % tile.width]];
            }
        }
    };
}

}

void renderBackdrop(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &target, int threads)
{
    const BackdropPlan plan = planBackdrop(design, view, tone);
    const TilePainter painter = std::visit([&](const auto &texture) { return painterOf(texture, plan.tile); }, plan.texture);
    paintRepeated(plan.tile, view.originX, view.originY, target, painter, threads);
}

}
