// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/measure.h"
#include "benchmarks/textures/scalar.h"
#include "textures/backdrop/styles.h"
#include "textures/core/parallel.h"
#include "textures/core/tiling.h"
#include "textures/gabor/levels.h"
#include "textures/gpu/gpupainter.h"
#include "textures/paper/papersimd.h"

#include <cmath>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <ranges>

using namespace Scenery;
using namespace Scenery::Bench;

namespace
{

constexpr int rounds = 3;

/// The processor time of all threads so far. Unlike the wall clock, it hardly depends on what else the machine is doing.
double processorMilliseconds()
{
    return 1000.0 * std::clock() / CLOCKS_PER_SEC;
}

void paperAgainstScalar()
{
    constexpr int papers = 12;
    std::vector<std::pair<PaperUniforms, PixelSize>> plans;
    plans.reserve(papers);
    for (Seed seed = 0; seed < papers; ++seed) {
        const BackdropDesign design{styleNamed("paper"), seed};
        auto &[paper, tile] = plans.emplace_back();
        std::memcpy(&paper, planBackdrop(design, {}, {}).uniforms.data(), sizeof paper);
        tile = backdropTileSize(design, {});
    }
    Bitmap simd({256, 128});
    Bitmap scalar(simd.size);
    const auto each = [&](auto paint) {
        return [&plans, paint] {
            for (const auto &[paper, tile] : plans) {
                paint(paper, tile);
            }
        };
    };
    const auto times = medianTimes(rounds,
                                   {each([&](const auto &paper, PixelSize tile) { paintPaper(paper, tile, 0, 0, simd.raster()); }),
                                    each([&](const auto &paper, PixelSize tile) { Scalar::paintPaper(paper, tile, scalar.raster()); })});
    heading(std::string("Paper on one core, ") + instructionSet());
    report("SIMD", times[0] * 1e6 / papers / simd.pixels.size(), "ns a pixel");
    // If they drew other pixels, the comparison is void, and misses its target.
    reportAtLeast("speed against a scalar build", simd.pixels == scalar.pixels ? times[1] / times[0] : NAN, "x", 4);
}

void againstGpu(GpuPainter &gpu, BackdropStyle style)
{
    constexpr int designs = 12;
    const auto each = [style](auto paint) {
        return [style, paint] {
            for (Seed seed = 0; seed < designs; ++seed) {
                const BackdropDesign design{style, seed};
                paint(design, Bitmap(backdropTileSize(design, {})).raster());
            }
        };
    };
    const auto onGpu = each([&](const auto &design, const Raster &tile) { gpu.paint(design, {}, {}, tile, GpuPainter::Mode::Direct); });
    const auto onCpu = each([](const auto &design, const Raster &tile) { renderBackdrop(design, {}, {}, tile); });
    // The median leaves out the round in which the shader is compiled.
    const auto times = medianTimes(rounds, {onCpu, onGpu});
    if (style == styleNamed("paper")) {
        reportAtLeast("paper: SIMD's speed against the shader's", times[1] / times[0], "x", 2);
    } else {
        report(std::string(entryOf(style).name) + ": SIMD's speed against the shader's", times[1] / times[0], "x");
    }
}

void tiles(BackdropStyle style)
{
    const std::string name(entryOf(style).name);
    for (const int ratio : {1, 2}) {
        std::vector<double> times;
        const double start = processorMilliseconds();
        for (Seed seed = 0; seed < 30; ++seed) {
            const BackdropView view{static_cast<double>(ratio)};
            times.push_back(
                milliseconds([&] { renderBackdrop({style, seed}, view, {}, Bitmap(backdropTileSize({style, seed}, view)).raster()); }));
        }
        const std::string label = name + " at pixel ratio " + std::to_string(ratio);
        report(label + ", median", quantile(times, 0.5), "ms");
        report(label + ", slowest", quantile(times, 1), "ms");
        report(label + ", mean processor time", (processorMilliseconds() - start) / times.size(), "ms");
    }
}

/// The frame of the paper on Gabor noise, with smooth fields over their whole range.
void gaborFrame(bool oriented)
{
    constexpr PixelSize size{1680, 988};
    constexpr int scalarShare = 13;
    std::vector<float> value;
    std::vector<float> orientation;
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            value.push_back(0.5 + 0.5 * std::sin(x / 170.0) * std::cos(y / 130.0));
            orientation.push_back((x + y) / 4000.0F);
        }
    }
    const GaborFields frame{size, value, oriented ? orientation : std::span<float>()};
    // The scalar build would take seconds for the frame, so it is compared on the first rows.
    const PixelSize stripSize{size.width, size.height / scalarShare};
    const std::size_t count = value.size() / scalarShare;
    const GaborFields strip{stripSize, frame.value.first(count), frame.orientation.first(oriented ? count : 0)};
    std::vector<float> simd;
    std::vector<float> scalar(count);
    const auto times = medianTimes(5,
                                   {[&] { gaborTexture({}, {}, frame); }, [&] { simd = gaborTexture({}, {}, strip, 1); },
                                    [&] { Scalar::paintField(makeField({}, {}, strip), strip, scalar.data()); }});
    const std::string name = oriented ? "oriented" : "isotropic";
    report(name + ", 1680x988 on all cores", times[0], "ms");
    const double start = processorMilliseconds();
    gaborTexture({}, {}, frame);
    report(name + ", 1680x988, processor time", processorMilliseconds() - start, "ms");
    reportAtLeast(name + ", speed against a scalar build on one core", simd == scalar ? times[2] / times[1] : NAN, "x", 6);
}

}

void Scenery::Bench::run(int, char **)
{
    paperAgainstScalar();
    const std::string cores = std::to_string(usableCores()) + " cores";
    heading("A whole tile on " + cores);
    std::ranges::for_each(allBackdropStyles, tiles);
    heading("Gabor noise");
    gaborFrame(true);
    gaborFrame(false);
    try {
        GpuPainter gpu(true);
        heading("Tiles on " + cores + " against " + gpu.renderer());
        for (const BackdropStyle style : allBackdropStyles | std::views::filter(GpuPainter::hasShader)) {
            againstGpu(gpu, style);
        }
    } catch (const std::exception &error) {
        heading(error.what());
    }
}
