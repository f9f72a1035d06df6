// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gpu/crosscheck.h"

#include "support/error.h"
#include "textures/gpu/gpupainter.h"

#include <KLocalizedString>

namespace Scenery
{
namespace
{

// Mean differences in levels of 255. Rounding gives a backdrop up to 0.25, and another backdrop differs by more than 3.
constexpr double backdropTolerance = 1;
constexpr double surfaceTolerance = 8; // A ray that grazes the surface may hit it on one side and miss it on the other.
constexpr double gaborTolerance = 1;

constexpr int checkedRows = 4;
constexpr int thoroughPixels = 1 << 18;

void requireAgreement(double difference, double tolerance)
{
    if (!(difference <= tolerance)) {
        throw Error(i18n("the GPU draws other pixels than the CPU"));
    }
}

/// Between some rows of @p drawn and what @p draw gives for them.
double differenceOfRows(const Raster &drawn, int top, int height, const std::function<void(const Raster &)> &draw)
{
    std::vector<std::uint32_t> pixels(std::size_t{1} * drawn.width * height);
    const Raster wanted{pixels.data(), drawn.width, height, drawn.width};
    draw(wanted);
    double sum = 0;
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < drawn.width; ++x) {
            for (const int shift : {0, 8, 16}) {
                const auto level = [shift](std::uint32_t pixel) { return static_cast<int>(pixel >> shift & 0xFF); };
                sum += std::abs(level(drawn.row(top + y)[x]) - level(wanted.row(y)[x]));
            }
        }
    }
    return pixels.empty() ? 0 : sum / (3.0 * static_cast<double>(pixels.size()));
}

}

void crossCheckBackdrop(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &drawn, bool thorough)
{
    const int height = std::min(thorough ? std::max(thoroughPixels / checkedRows / std::max(drawn.width, 1), 1) : 1, drawn.height);
    for (int band = 0; band < checkedRows; ++band) {
        const int top = (drawn.height - height) * band / (checkedRows - 1);
        BackdropView part = view;
        part.originY += top;
        requireAgreement(differenceOfRows(drawn, top, height, [&](const Raster &rows) { renderBackdrop(design, part, tone, rows); }),
                         backdropTolerance);
    }
}

void crossCheckSurface(const Isosurface &surface, const SurfaceView &view, int top, const Raster &drawn)
{
    const int middle = drawn.height / 2;
    const auto cast = [&](const Raster &row) { castSurface(surface, view, top + middle, row); };
    requireAgreement(differenceOfRows(drawn, middle, std::min(drawn.height, 1), cast), surfaceTolerance);
}

void crossCheckGabor(GpuPainter &gpu)
{
    constexpr PixelSize size{64, 16};
    std::vector<float> values(std::size_t{1} * size.width * size.height);
    for (std::size_t index = 0; index < values.size(); ++index) {
        values[index] = static_cast<float>(index % size.width) / size.width;
    }
    const GaborFields fields{size, values, values};
    const std::vector<float> drawn = gpu.gaborTexture({}, {}, fields);
    const std::vector<float> wanted = gaborTexture({}, {}, fields);
    double sum = 0;
    for (std::size_t index = 0; index < values.size(); ++index) {
        sum += std::abs(drawn[index] - wanted[index]);
    }
    requireAgreement(255 * sum / static_cast<double>(values.size()), gaborTolerance);
}

}
