// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"
#include "identity/random.h"
#include "textures/core/raster.h"

#include <array>
#include <optional>
#include <span>

// An isosurface of uncertain values, drawn as solid Gabor noise. The noise is dense where the surface is likely to pass, and
// coarse where its place is unsure. What is almost surely above the level is a solid body.
//
//     const Isosurface surface = makeSurface({.extent = extent, .mean = means, .deviation = deviations, .level = 60});
//     castSurface(surface, {.size = size, .zoom = 4}, 0, picture);

namespace Scenery
{

/// Voxels along x, y and z, of which x changes fastest. Seen from above, x points right and y away; z points up.
using Extent = std::array<int, 3>;

constexpr std::size_t voxelCount(const Extent &extent)
{
    return static_cast<std::size_t>(extent[0]) * extent[1] * extent[2];
}

/// One number for each voxel. A NaN in any of them is a gap, which counts as far below the level.
struct SurfaceFields {
    Extent extent;
    /// The sides of a voxel, in any unit of length.
    std::array<double, 3> spacing = {1, 1, 1};
    std::span<const float> mean;
    /// The standard deviation, which must not be negative. One number stands for all voxels.
    std::span<const float> deviation;
    double level = 0;
    /// Sets the frequency, from coarse to fine. If it is empty, the surface's spread does so, from fine to coarse and by its logarithm.
    /// The spread is the deviation of the surface's place: that of the values over their gradient.
    std::span<const float> frequency = {};
    /// The ends of the frequency's scale. By default they are round numbers that hold nine tenths of the surface.
    std::optional<std::array<double, 2>> range = std::nullopt;
};

/// SurfaceFields as the kernel reads them.
struct Isosurface {
    /// The words fill rows of this length, as the shader's texture has them.
    static constexpr int rowWords = 8192;

    /// With a voxel of gap on every side, which closes a surface that the volume's faces cut.
    Extent extent;
    Extent blocks;
    std::array<double, 3> spacing;
    std::array<double, 2> range;
    /// For each voxel its height and the next one's, then for each its normal and frequency, and then each block's distance from a shell.
    std::vector<std::uint32_t> words;
};

/// Throws std::invalid_argument for a field of the wrong size.
Isosurface makeSurface(const SurfaceFields &fields);

/// A parallel projection, so that the noise has the same wavelength at any depth. The volume's middle is in the picture's.
struct SurfaceView {
    /// The full picture's.
    PixelSize size;
    /// Pixels for each unit of length.
    double zoom = 1;
    /// In degrees. At 0 and 0 the view is along y. The first takes the eye counterclockwise around z, and the second raises it.
    double turn = 0;
    double tilt = 0;
    /// The distance between the noise's sheets in pixels, at the fine and the coarse end. They may be up to 8 octaves apart.
    double shortest = 4;
    double longest = 24;
    Seed seed = 0;
    Rgb background = {1, 1, 1};
    /// Above 1, a ray stands for so many pixels a side. They could not resolve the noise, which is replaced by its mean.
    int coarseness = 1;
};

/// Draws the rows of the picture from @p top on, on the CPU. @p threads of 0 uses every core.
void castSurface(const Isosurface &surface, const SurfaceView &view, int top, const Raster &part, int threads = 0);

}
