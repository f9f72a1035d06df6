// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/volumes/volumelegend.h"

#include <KLocalizedString>

#include <cmath>

namespace Scenery
{
namespace
{

/// The density's strip goes from this far outside the surface, in deviations, to the surface.
constexpr double farthestHeight = -2.5;

/// A slab that is seen face on, cast just as the picture is. The functions take the share of the way from its left to its right.
QImage castSlab(QSize size, const Medium &medium, const std::function<double(double share, int depth)> &height,
                const std::function<double(double share)> &value)
{
    constexpr int depths = 12;
    // Some voxels lie beyond each edge of the strip.
    constexpr int spare = 3;
    const double voxel = 4 * medium.pixelRatio;
    const Extent extent{qRound(size.width() / voxel) + 2 * spare, depths, qRound(size.height() / voxel) + 2 * spare};
    std::vector<float> heights(voxelCount(extent));
    std::vector<float> values(heights.size());
    for (int i = 0; i < std::ssize(heights); ++i) {
        const double share = 0.5 + (i % extent[0] - (extent[0] - 1) / 2.0) * voxel / size.width();
        heights[i] = height(share, i / extent[0] % depths);
        values[i] = value(share);
    }
    const std::array deviation{1.0F};
    const Isosurface slab =
        makeSurface({.extent = extent, .mean = heights, .deviation = deviation, .frequency = values, .range = std::array{0.0, 1.0}});
    SurfaceView view = surfaceViewOf(slab, {.turn = 0, .tilt = 0, .medium = medium}, size);
    view.zoom = voxel;
    QImage strip(size, QImage::Format_RGB32);
    castSurface(slab, view, 0, rasterOf(strip));
    return strip;
}

/// At 1, 2 and 5 times the powers of ten, and at the ends.
QList<Scale::Tick> logarithmicTicks(double low, double high)
{
    QList<Scale::Tick> ticks{{0, QString::number(low)}};
    for (int power = std::floor(std::log10(low)); power <= std::log10(high); ++power) {
        for (const int factor : {1, 2, 5}) {
            const double value = factor * std::pow(10, power);
            if (const double share = std::log(value / low) / std::log(high / low); share > 0.01 && share < 0.99) {
                ticks.append({share, QString::number(value)});
            }
        }
    }
    ticks.append({1, QString::number(high)});
    return ticks;
}

Scale frequencyScale(const VolumeScene &scene, const Medium &medium)
{
    const auto [low, high] = scene.surface->range;
    Scale scale{
        i18n("Frequency and color: %1", scene.frequencyTitle), scene.showsSpread ? logarithmicTicks(low, high) : ticksOf(low, high), {}};
    markOpenEnds(scale.ticks, true, true);
    scale.strip = [&](QSize size) {
        return castSlab(
            size, medium, [](double, int depth) { return 2.0 * depth - 8; },
            [&](double share) { return scene.showsSpread ? 1 - share : share; });
    };
    return scale;
}

Scale densityScale(const Medium &medium)
{
    Scale scale{i18n("Density at the outline: chance that the surface reaches this far"), {}, {}};
    for (int step = 0; step <= 5; ++step) {
        const double height = farthestHeight * (1 - step / 5.0);
        scale.ticks.append({step / 5.0, i18nc("a percentage", "%1%", qRound(50 * std::erfc(-height / std::sqrt(2))))});
    }
    scale.strip = [&](QSize size) {
        // Each ray comes this near to the surface, and leaves again.
        const auto height = [](double share, int depth) { return farthestHeight * (1 - share) - std::pow((depth - 6) / 3.0, 2); };
        return castSlab(size, medium, height, [](double) { return 0.5; });
    };
    return scale;
}

}

int volumeLegendHeight()
{
    return scalesHeight(2, true);
}

QImage drawVolumeLegend(const VolumeScene &scene, int width, const Medium &medium)
{
    return drawScales(scene.caption, {frequencyScale(scene, medium), densityScale(medium)}, width, medium);
}

}
