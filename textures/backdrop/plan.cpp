// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/backdrop/plan.h"

#include "textures/core/span.h"
#include "textures/gabor/flow.h"
#include "textures/paper/paper.h"

#include <algorithm>
#include <cmath>

namespace Scenery
{
namespace
{

enum Slot { ParameterSlot, TextureSlot, PaletteSlot, CurveSlot };

// Pins store points in these orders.
using Names = std::array<std::string_view, 10>;
constexpr int paletteCoordinates = 4;
constexpr Names paperNames{"hue", "spread", "saturation", "depth", "scale", "orientation", "gain", "warp", "coverage", "detail"};
constexpr Names flowNames{"hue", "spread", "saturation", "depth", "scale", "orientation", "swirl", "disorder", "ink", "gain"};
constexpr Names grainNames = [] {
    Names names = paperNames;
    static_assert(paletteCoordinates + Spectral::grainParameterNames.size() == names.size());
    std::ranges::copy(Spectral::grainParameterNames, names.begin() + paletteCoordinates);
    return names;
}();

/// Smaller tiles would take hundreds of samples a pixel to show one flat colour.
constexpr int leastTileSide = 16;

// A grain's greys go through an S-curve, in grey levels. Off the middle it gives light or dark flecks, and when it is narrow, crisp
// ones. Without it, every grain has the same histogram, and monochrome ones are hard to tell apart.
constexpr Span curveMiddle{60, 180};
constexpr Span curveWidth{14, 50};
/// A grain is as fine as letters, so it goes only this far from its near colour to its far one, to stay behind the text.
constexpr Span grainOpacity{0.5, 0.9};
/// But it keeps this much L* between them on Breeze, so that a pale palette does not come out flat.
constexpr double leastGrainStep = 4.5;

double clamped(double value, double least, double most, double fallback)
{
    return std::isnan(value) ? fallback : std::clamp(value, least, most);
}

double pixelRatioOf(const BackdropView &view)
{
    return clamped(view.pixelRatio, BackdropView::leastZoom, BackdropView::mostZoom, 1);
}

double zoomOf(const BackdropView &view)
{
    return clamped(view.zoom, BackdropView::leastZoom, BackdropView::mostZoom, 1);
}

PixelSize scaledTile(PixelSize logical, const BackdropView &view)
{
    const auto [shorter, longer] = std::minmax<double>({1.0 * logical.width, 1.0 * logical.height});
    const double scale = std::clamp(pixelRatioOf(view) * zoomOf(view), leastTileSide / shorter, maxBackdropTileSide / longer);
    return {static_cast<int>(std::lround(logical.width * scale)), static_cast<int>(std::lround(logical.height * scale))};
}

/// The styles' parameter structs list their members in the order of the names.
template<typename Parameters>
Parameters parametersAt(const std::vector<double> &p)
{
    return {{p[0], p[1], p[2], p[3]}, p[4], p[5], p[6], p[7], p[8], p[9]};
}

GrainPlan planGrain(Seed seed, const std::vector<double> &point, const Tone &tone)
{
    GrainPlan plan{.parameters = {}, .seed = derive(seed, TextureSlot), .ramp = {}};
    std::copy(point.begin() + paletteCoordinates, point.end(), plan.parameters.begin());
    const Palette palette = makePalette(derive(seed, PaletteSlot), {point[0], point[1], point[2], point[3]});
    const Rgb near = toned(palette.near[0], tone);
    Random random(derive(seed, CurveSlot));
    const double step = toLab(toned(palette.near[0], {})).l - toLab(toned(palette.far[1], {})).l;
    const double opacity = std::max(grainOpacity.at(random.uniform()), std::min(1.0, leastGrainStep / step));
    const Rgb far = mix(near, toned(palette.far[1], tone), opacity);
    const double middle = curveMiddle.at(random.uniform());
    const double width = curveWidth.ratioAt(random.uniform());
    for (std::size_t grey = 0; grey < plan.ramp.size(); ++grey) {
        plan.ramp[grey] = toPixel(mix(far, near, 1 / (1 + std::exp((middle - grey) / width))));
    }
    return plan;
}

}

std::span<const std::string_view> backdropParameterNames(BackdropStyle style)
{
    return style == BackdropStyle::Grain ? grainNames : style == BackdropStyle::Flow ? flowNames : paperNames;
}

std::vector<double> backdropParameters(const BackdropDesign &design)
{
    Random random(derive(design.seed, ParameterSlot));
    std::vector<double> point(backdropParameterNames(design.style).size());
    for (std::size_t i = 0; i < point.size(); ++i) {
        const double drawn = random.uniform();
        point[i] = i < design.parameters.size() ? clamped(design.parameters[i], 0, 1, drawn) : drawn;
    }
    return point;
}

PixelSize backdropTileSize(const BackdropDesign &design, const BackdropView &view)
{
    if (design.style == BackdropStyle::Grain) {
        return scaledTile({Spectral::grainPeriod, Spectral::grainPeriod}, view);
    }
    if (design.style == BackdropStyle::Flow) {
        const int side = flowTileSide(pixelRatioOf(view), zoomOf(view), maxBackdropTileSide);
        return {side, side};
    }
    return scaledTile(paperTileSize(derive(design.seed, TextureSlot), parametersAt<PaperParameters>(backdropParameters(design))), view);
}

BackdropPlan planBackdrop(const BackdropDesign &design, const BackdropView &view, const Tone &tone)
{
    const PixelSize tile = backdropTileSize(design, view);
    const std::vector<double> point = backdropParameters(design);
    const Seed seed = derive(design.seed, TextureSlot);
    if (design.style == BackdropStyle::Grain) {
        return {tile, planGrain(design.seed, point, tone)};
    }
    if (design.style == BackdropStyle::Flow) {
        return {tile, makeFlow(seed, parametersAt<FlowParameters>(point), tone, pixelRatioOf(view), tile.width)};
    }
    return {tile, makePaper(seed, parametersAt<PaperParameters>(point), tone, tile)};
}

}
