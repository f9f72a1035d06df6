// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace Scenery
{

struct PixelSize {
    int width = 0;
    int height = 0;

    bool operator==(const PixelSize &) const = default;
};

/// A view of somebody else's 0xAARRGGBB pixels. It keeps Qt out of the kernels, which can still draw straight into a QImage.
struct Raster {
    std::uint32_t *pixels = nullptr;
    int width = 0;
    int height = 0;
    /// From one row to the next, in pixels.
    std::ptrdiff_t stride = 0;

    std::uint32_t *row(int y) const
    {
        return pixels + y * stride;
    }

    /// A rectangle that lies within this one.
    Raster part(int x, int y, int partWidth, int partHeight) const
    {
        return {row(y) + x, partWidth, partHeight, stride};
    }
};

/// The pixels of a QImage in Format_RGB32 or Format_ARGB32(_Premultiplied).
template<typename Image>
Raster rasterOf(Image &image)
{
    return {reinterpret_cast<std::uint32_t *>(image.bits()), image.width(), image.height(), image.bytesPerLine() / 4};
}

/// Pixels of one's own, row by row without gaps.
struct Bitmap {
    explicit Bitmap(PixelSize bitmapSize)
        : size(bitmapSize)
        , pixels(static_cast<std::size_t>(size.width) * size.height)
    {
    }

    Raster raster()
    {
        return {pixels.data(), size.width, size.height, size.width};
    }

    PixelSize size;
    std::vector<std::uint32_t> pixels;
};

/// @p value modulo @p period, from 0 to period - 1 also for a negative value.
constexpr int wrapped(std::int64_t value, int period)
{
    return static_cast<int>((value % period + period) % period);
}

/// Fills @p target with copies of @p tile. The target's first pixel is the tile's pixel (@p x, @p y), wrapped.
void repeatTile(const Raster &tile, int x, int y, const Raster &target);

}
