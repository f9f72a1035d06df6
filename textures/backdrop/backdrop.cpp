// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/backdrop/backdrop.h"

#include "textures/backdrop/styles.h"

#include <algorithm>
#include <cmath>

namespace Scenery
{
namespace
{

double clamped(double value, double least, double most, double fallback)
{
    return std::isnan(value) ? fallback : std::clamp(value, least, most);
}

StyleInput inputOf(const BackdropDesign &design, const BackdropView &view)
{
    const auto factor = [](double value) { return clamped(value, BackdropView::leastZoom, BackdropView::mostZoom, 1); };
    return {*design.look, design.seed, backdropParameters(design), factor(view.pixelRatio), factor(view.zoom)};
}

}

std::span<const std::string_view> backdropParameterNames(BackdropStyle style)
{
    return entryOf(style).parameterNames;
}

std::vector<double> backdropParameters(const BackdropDesign &design)
{
    Random random(derive(design.seed, StyleInput::ParameterSlot));
    std::vector<double> point(backdropParameterNames(design.style).size());
    for (std::size_t i = 0; i < point.size(); ++i) {
        const double drawn = random.uniform();
        point[i] = i < design.parameters.size() ? clamped(design.parameters[i], 0, 1, drawn) : drawn;
    }
    return point;
}

PixelSize backdropTileSize(const BackdropDesign &design, const BackdropView &view)
{
    return entryOf(design.style).tileSize(inputOf(design, view));
}

BackdropPlan planBackdrop(const BackdropDesign &design, const BackdropView &view, const Tone &tone)
{
    return entryOf(design.style).plan(inputOf(design, view), tone, backdropTileSize(design, view));
}

Seed backdropFingerprint(const BackdropDesign &design, const Tone &tone)
{
    // A prime, so that the rows do not fall into step with a pattern's repeats.
    constexpr int rows = 7;
    const PixelSize tile = backdropTileSize(design, {});
    const BackdropPlan plan = planBackdrop(design, {}, tone);
    Bitmap pixels({tile.width, rows});
    for (int row = 0; row < rows; ++row) {
        plan.paint(0, row * tile.height / rows, pixels.raster().part(0, row, tile.width, 1));
    }
    return hash({reinterpret_cast<const char *>(pixels.pixels.data()), std::span(pixels.pixels).size_bytes()}, tile.height);
}

void renderBackdrop(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &target, int threads)
{
    const StyleEntry &style = entryOf(design.style);
    const StyleInput input = inputOf(design, view);
    const PixelSize tile = style.tileSize(input);
    paintRepeated(tile, view.originX, view.originY, target, style.plan(input, tone, tile).paint, threads);
}

}
