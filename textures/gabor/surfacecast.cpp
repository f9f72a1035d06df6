// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/parallel.h"
#include "textures/gabor/levels.h"
#include "textures/gabor/surfacesimd.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace Scenery
{
namespace
{

constexpr Triple bodyColor{1, 0.98F, 0.94F};
/// Amber through teal to blue. They say again what the frequency says, and are dark enough to show on the body.
constexpr std::array inkColors{Triple{0.98F, 0.52F, 0.05F}, Triple{0.1F, 0.62F, 0.6F}, Triple{0.2F, 0.28F, 0.86F}};

template<typename Component>
Triple alongAxes(Component component)
{
    return {static_cast<float>(component(0)), static_cast<float>(component(1)), static_cast<float>(component(2))};
}

void addCamera(SurfaceUniforms &uniforms, const Isosurface &surface, const SurfaceView &view)
{
    // The kernel divides by the ray's components.
    constexpr double leastComponent = 1e-6;
    const double turn = view.turn * std::numbers::pi / 180;
    const double tilt = view.tilt * std::numbers::pi / 180;
    const std::array right{std::cos(turn), std::sin(turn), 0.0};
    const std::array down{std::sin(turn) * std::sin(tilt), -std::cos(turn) * std::sin(tilt), -std::cos(tilt)};
    const std::array forward{-std::sin(turn) * std::cos(tilt), std::cos(turn) * std::cos(tilt), -std::sin(tilt)};
    const auto side = [&](int axis) { return surface.spacing[axis] * view.zoom; };

    uniforms.origin = alongAxes([&](int axis) {
        const double corner = right[axis] * (view.coarseness - view.size.width) + down[axis] * (view.coarseness - view.size.height);
        return (surface.extent[axis] - 1 + corner / side(axis)) / 2;
    });
    uniforms.right = alongAxes([&](int axis) { return right[axis] * view.coarseness / side(axis); });
    uniforms.down = alongAxes([&](int axis) { return down[axis] * view.coarseness / side(axis); });
    uniforms.forward =
        alongAxes([&](int axis) { return (std::abs(forward[axis]) < leastComponent ? leastComponent : forward[axis]) / side(axis); });
    // Just short of the last voxel, so that every place has a next one.
    uniforms.last = alongAxes([&](int axis) { return std::nextafter(surface.extent[axis] - 1.0F, 0.0F); });
    uniforms.voxel = alongAxes(side);
    uniforms.shortestSide = std::ranges::min(surface.spacing) * view.zoom;
    // From above the viewer's left shoulder.
    uniforms.light = alongAxes([&](int axis) { return -0.4 * right[axis] - 0.52 * down[axis] - 0.755 * forward[axis]; });
    uniforms.eye = alongAxes([&](int axis) { return -forward[axis]; });
}

}

SurfaceUniforms makeSurfaceUniforms(const Isosurface &surface, const SurfaceView &view)
{
    SurfaceUniforms uniforms{};
    // The transfer function draws a sheet wherever the noise crosses zero, which is twice in a wavelength.
    uniforms.noise = makeGaborBlock({.shortest = 2 * view.shortest, .longest = 2 * view.longest}, {.zoom = view.zoom}, false);
    // The grids' cells are powers of two in the volume, and about a wavelength.
    const double coarsest = std::log2(view.zoom / (2 * view.longest));
    const int exponent = std::floor(coarsest);
    uniforms.cellsPerPixel = std::ldexp(1 / view.zoom, exponent);
    uniforms.firstOctave = coarsest - exponent;
    uniforms.key = static_cast<int>(derive(view.seed, 0) + exponent);
    uniforms.hasNoise = view.coarseness == 1;

    addCamera(uniforms, surface, view);
    uniforms.background =
        alongAxes([&](int channel) { return std::array{view.background.r, view.background.g, view.background.b}[channel]; });
    uniforms.body = bodyColor;
    std::ranges::copy(inkColors, uniforms.inks);
    uniforms.voxelRow = surface.extent[0];
    uniforms.voxelSlice = surface.extent[0] * surface.extent[1];
    uniforms.blockRow = surface.blocks[0];
    uniforms.blockSlice = surface.blocks[0] * surface.blocks[1];
    uniforms.firstLook = voxelCount(surface.extent);
    uniforms.firstBlock = 2 * uniforms.firstLook;
    return uniforms;
}

void castSurface(const Isosurface &surface, const SurfaceView &view, int top, const Raster &part, int threads)
{
    constexpr int bandRows = 4;
    const SurfaceUniforms uniforms = makeSurfaceUniforms(surface, view);
    const auto castBand = [&](int first, int end) {
        paintSurface(uniforms, surface, top + first, part.part(0, first, part.width, end - first));
    };
    parallelRows(part.height, bandRows, castBand, threads);
}

}
