// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/patchwork.h"

#include "textures/preview/pyramid.h"
#include "textures/preview/seam.h"

#include <algorithm>
#include <climits>

namespace Scenery::Preview
{
namespace
{

/// As shares of a cell's side.
constexpr struct {
    /// How far a patch reaches into each neighbor's cell. A seam has twice this to wander in.
    double margin = 0.25;
    /// How far a patch may be moved. Half a feature's size is enough to bring it into step.
    double shift = 0.2;
    /// How far a seam is softened to each side. More would blur the textures into each other.
    double feather = 0.1;
} shares;

/// Offsets that are tried in each direction from the middle, whatever the resolution.
constexpr int offsetSteps = 6;
/// The pixels that judge an offset are at most this many to a cell's side.
constexpr int judgedPixels = 16;

struct Place {
    int left;
    int top;
    PixelSize size;
    Overlap overlap;
};

class Stitcher
{
public:
    Stitcher(Patchwork &work, Stitching stitching)
        : m_work(work)
        , m_canvas(work.picture.raster())
        , m_stitching(stitching)
        , m_side(std::min(m_canvas.width / work.map.size.width, m_canvas.height / work.map.size.height))
        , m_margin(std::max(1, static_cast<int>(shares.margin * m_side)))
        , m_shift(stitching == Stitching::None ? 0 : static_cast<int>(shares.shift * m_side))
    {
    }

    /// The patch, with room to move it.
    Bitmap paint(const Procedure &procedure, int patch) const
    {
        const Place place = placeOf(patch);
        Bitmap source({place.size.width + 2 * m_shift, place.size.height + 2 * m_shift});
        procedure.paint(m_work.map.points[patch], place.left - m_shift, place.top - m_shift, source.raster());
        return source;
    }

    /// Patches must come row by row.
    void add(int patch, const Raster &source)
    {
        const Place place = placeOf(patch);
        const Raster target = m_canvas.part(place.left, place.top, place.size.width, place.size.height);
        const Raster fitted = bestFit(source, target, place.overlap);
        const std::vector<bool> taken = maskOf(fitted, target, place.overlap);
        const int softness = m_stitching == Stitching::Feathered ? static_cast<int>(shares.feather * m_side) : 0;
        const std::vector<float> opacity = feather(taken, place.size, place.overlap, softness);
        for (int y = 0; y < target.height; ++y) {
            for (int x = 0; x < target.width; ++x) {
                target.row(y)[x] = blend(target.row(y)[x], fitted.row(y)[x], opacity[y * target.width + x]);
                if (taken[y * target.width + x]) {
                    m_work.patches[(place.top + y) * m_canvas.width + place.left + x] = patch;
                }
            }
        }
    }

private:
    Place placeOf(int patch) const
    {
        const PixelSize grid = m_work.map.size;
        const int column = patch % grid.width;
        const int row = patch / grid.width;
        const int left = std::max(0, column * m_canvas.width / grid.width - m_margin);
        const int top = std::max(0, row * m_canvas.height / grid.height - m_margin);
        const int right = std::min(m_canvas.width, (column + 1) * m_canvas.width / grid.width + m_margin);
        const int bottom = std::min(m_canvas.height, (row + 1) * m_canvas.height / grid.height + m_margin);
        return {left, top, {right - left, bottom - top}, {column > 0 ? 2 * m_margin : 0, row > 0 ? 2 * m_margin : 0}};
    }

    /// Gives up once the sum reaches @p limit.
    int misfit(const Raster &patch, const Raster &target, Overlap overlap, int limit) const
    {
        const int step = std::max(1, m_side / judgedPixels);
        int sum = 0;
        for (int y = 0; y < target.height && sum < limit; y += step) {
            for (int x = 0; x < (y < overlap.top ? target.width : overlap.left); x += step) {
                // The step from the pixel before is what a cut would show. In fine noise, it is large even where the pixels agree.
                const auto before = y < overlap.top ? target.row(std::max(0, y - 1))[x] : target.row(y)[std::max(0, x - 1)];
                sum += 2 * colorDistance(patch.row(y)[x], target.row(y)[x]) + colorDistance(patch.row(y)[x], before);
            }
        }
        return sum;
    }

    Raster bestFit(const Raster &source, const Raster &target, Overlap overlap) const
    {
        const auto movedBy = [&](int x, int y) { return source.part(m_shift + x, m_shift + y, target.width, target.height); };
        // A patch that fits as well where it is stays there, so that equal neighbors join without a trace.
        Raster best = movedBy(0, 0);
        int least = misfit(best, target, overlap, INT_MAX);
        const int steps = std::min(m_shift, offsetSteps);
        for (int down = -steps; down <= steps && steps > 0; ++down) {
            for (int across = -steps; across <= steps; ++across) {
                const Raster moved = movedBy(across * m_shift / steps, down * m_shift / steps);
                if (const int sum = misfit(moved, target, overlap, least); sum < least) {
                    least = sum;
                    best = moved;
                }
            }
        }
        return best;
    }

    std::vector<bool> maskOf(const Raster &patch, const Raster &target, Overlap overlap) const
    {
        std::vector<int> mismatch(target.width * target.height);
        std::vector<bool> square(mismatch.size());
        for (int y = 0; y < target.height; ++y) {
            for (int x = 0; x < target.width; ++x) {
                mismatch[y * target.width + x] = colorDistance(patch.row(y)[x], target.row(y)[x]);
                square[y * target.width + x] = !overlap.contains(2 * x, 2 * y);
            }
        }
        return m_stitching >= Stitching::OffsetsAndSeams ? cutSeam(mismatch, {target.width, target.height}, overlap) : square;
    }

    Patchwork &m_work;
    const Raster m_canvas;
    const Stitching m_stitching;
    const int m_side;
    const int m_margin;
    const int m_shift;
};

}

int Patchwork::patchAt(int x, int y) const
{
    return patches[std::clamp(y, 0, picture.size.height - 1) * picture.size.width + std::clamp(x, 0, picture.size.width - 1)];
}

const Point &Patchwork::pointAt(int x, int y) const
{
    return map.points[patchAt(x, y)];
}

ParameterMap resampled(const ParameterMap &map, PixelSize size)
{
    ParameterMap result{size, {}};
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            const int row = (2 * y + 1) * map.size.height / (2 * size.height);
            result.points.push_back(map.points[row * map.size.width + (2 * x + 1) * map.size.width / (2 * size.width)]);
        }
    }
    return result;
}

Patchwork stitch(const Procedure &procedure, ParameterMap map, PixelSize size, const Job &job, Stitching stitching)
{
    const PixelSize grid = map.size;
    Patchwork work{std::move(map), Bitmap(size), std::vector<std::uint16_t>(static_cast<size_t>(size.width) * size.height)};
    Stitcher stitcher(work, stitching);
    std::vector<Bitmap> sources(grid.width, Bitmap({}));
    for (int row = 0; row < grid.height; ++row) {
        job.part(static_cast<double>(row) / grid.height, (row + 1.0) / grid.height).forEach(grid.width, [&](int column) {
            sources[column] = stitcher.paint(procedure, row * grid.width + column);
        });
        for (int column = 0; column < grid.width; ++column) {
            stitcher.add(row * grid.width + column, sources[column].raster());
        }
    }
    return work;
}

}
