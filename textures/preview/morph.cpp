// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/morph.h"

#include <algorithm>
#include <cmath>

namespace Scenery::Preview
{
namespace
{

/// Along one axis, the pixels that a patch covers: from its predecessor's center to its successor's.
struct Reach {
    int first;
    int center;
    int end;
    bool fadesIn;

    Reach(int cell, int cells, int pixels)
        : first(cell == 0 ? 0 : (2 * cell - 1) * pixels / (2 * cells))
        , center((2 * cell + 1) * pixels / (2 * cells))
        , end(std::min(pixels, (2 * cell + 3) * pixels / (2 * cells)))
        , fadesIn(cell > 0)
    {
    }

    /// Over the patch before it.
    float opacityAt(int pixel) const
    {
        return fadesIn && pixel < center ? static_cast<float>(pixel - first) / static_cast<float>(center - first) : 1;
    }
};

/// The two old cells that a new one lies between, or beyond at the map's edge.
struct Between {
    int low;
    int high;
    double share;

    Between(int cell, int oldCells, int factor)
    {
        const double position = (2 * cell + 1 - factor) / (2.0 * factor);
        low = std::clamp(static_cast<int>(position), 0, std::max(0, oldCells - 2));
        high = std::min(low + 1, oldCells - 1);
        share = position - low;
    }
};

/// One row of patches, faded into each other.
Bitmap paintStrip(const Procedure &procedure, std::span<const Point> points, int width, const Reach &rows, const Job &job)
{
    const int count = static_cast<int>(points.size());
    std::vector<Bitmap> patches(count, Bitmap({}));
    job.forEach(count, [&](int column) {
        const Reach reach(column, count, width);
        patches[column] = Bitmap({reach.end - reach.first, rows.end - rows.first});
        procedure.paint(points[column], reach.first, rows.first, patches[column].raster());
    });
    Bitmap strip({width, rows.end - rows.first});
    for (int column = 0; column < count; ++column) {
        const Reach reach(column, count, width);
        for (int y = 0; y < strip.size.height; ++y) {
            std::uint32_t *target = strip.raster().row(y);
            const std::uint32_t *source = patches[column].raster().row(y);
            for (int x = reach.first; x < reach.end; ++x) {
                target[x] = blend(target[x], source[x - reach.first], reach.opacityAt(x));
            }
        }
    }
    return strip;
}

}

ParameterMap interpolated(const ParameterMap &map, int factor)
{
    ParameterMap result{{map.size.width * factor, map.size.height * factor}, {}};
    for (int y = 0; y < result.size.height; ++y) {
        const Between rows(y, map.size.height, factor);
        for (int x = 0; x < result.size.width; ++x) {
            const Between columns(x, map.size.width, factor);
            Point &point = result.points.emplace_back(map.points.front().size());
            for (std::size_t index = 0; index < point.size(); ++index) {
                const auto inRow = [&](int row) {
                    const Point *points = &map.points[static_cast<std::size_t>(row) * map.size.width];
                    return std::lerp(points[columns.low][index], points[columns.high][index], columns.share);
                };
                point[index] = std::clamp(std::lerp(inRow(rows.low), inRow(rows.high), rows.share), 0.0, 1.0);
            }
        }
    }
    return result;
}

Patchwork morph(const Procedure &procedure, ParameterMap map, PixelSize size, const Job &job)
{
    const PixelSize grid = map.size;
    Patchwork work{std::move(map), Bitmap(size), std::vector<std::uint16_t>(static_cast<size_t>(size.width) * size.height)};
    for (int row = 0; row < grid.height; ++row) {
        const Reach reach(row, grid.height, size.height);
        Bitmap strip = paintStrip(procedure, std::span(work.map.points).subspan(static_cast<size_t>(row) * grid.width, grid.width),
                                  size.width, reach, job.part(static_cast<double>(row) / grid.height, (row + 1.0) / grid.height));
        for (int y = reach.first; y < reach.end; ++y) {
            std::uint32_t *target = work.picture.raster().row(y);
            const std::uint32_t *source = strip.raster().row(y - reach.first);
            for (int x = 0; x < size.width; ++x) {
                target[x] = blend(target[x], source[x], reach.opacityAt(y));
            }
        }
    }
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            work.patches[y * size.width + x] = y * grid.height / size.height * grid.width + x * grid.width / size.width;
        }
    }
    return work;
}

}
