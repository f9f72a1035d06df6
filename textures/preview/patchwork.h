// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/preview/procedure.h"

namespace Scenery::Preview
{

/// A grid of points, row by row: one that organize() chose, or one that somebody painted.
struct ParameterMap {
    PixelSize size;
    std::vector<Point> points;
};

enum class Stitching {
    /// For comparison: squares side by side, and squares that are only moved to fit.
    None,
    Offsets,
    /// Each patch is moved to where it fits best, and joined along the least visible seam.
    OffsetsAndSeams,
    /// Likewise, and what still shows of a seam is softened.
    Feathered,
};

/// One picture in which the parameters vary from place to place.
struct Patchwork {
    /// A point for each patch.
    ParameterMap map;
    Bitmap picture{{}};
    /// For each pixel, the patch that it comes from.
    std::vector<std::uint16_t> patches;

    /// The patch at a pixel, or at the nearest one in the picture.
    int patchAt(int x, int y) const;
    /// The parameters that the picture shows there.
    const Point &pointAt(int x, int y) const;
};

/// Two opaque pixels mixed. @p opacity is from 0 to 1.
constexpr std::uint32_t blend(std::uint32_t below, std::uint32_t above, float opacity)
{
    // Two channels at a time.
    const auto share = static_cast<std::uint32_t>(opacity * 256);
    const auto pair = [&](int shift) {
        return ((below >> shift & 0xFF00FF) * (256 - share) + (above >> shift & 0xFF00FF) * share) >> 8 & 0xFF00FF;
    };
    return pair(0) | pair(8) << 8;
}

/// The map at another size: each new cell takes the point under its center.
ParameterMap resampled(const ParameterMap &map, PixelSize size);

/// Fills a picture with a patch for each of the map's cells, of which there may be 65,536. A cell needs at least 8 pixels each way.
Patchwork stitch(const Procedure &procedure, ParameterMap map, PixelSize size, const Job &job = {},
                 Stitching stitching = Stitching::Feathered);

}
