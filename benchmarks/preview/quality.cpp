// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/measure.h"
#include "benchmarks/preview/baselines.h"
#include "textures/backdrop/styles.h"
#include "textures/preview/backdroppreview.h"
#include "textures/preview/mapping.h"
#include "textures/preview/pyramid.h"

#include <map>
#include <numeric>

using namespace Scenery;
using namespace Scenery::Preview;

namespace
{

constexpr PixelSize grid{16, 16};
constexpr int samples = 8192;
constexpr int signaturePixels = 512;
/// The signature's error is the mean over this many draws of its pixels, and over all pairs of this many samples.
constexpr int signatureDraws = 20;
constexpr int comparedSamples = 40;

/// Signatures of the pictures alone, by which every map is judged, whatever it was made with.
Signatures appearancesOf(Procedure procedure, std::span<const Point> points)
{
    procedure.lengths.clear();
    return {procedure, points, signaturePixels, 2};
}

void reportEnergies(const std::string &map, const Energies &energies)
{
    Bench::report(map + ": completeness (less is better)", energies.completeness, "");
    Bench::report(map + ": variety (more is better)", energies.variety, "");
    Bench::report(map + ": step between neighbours (less is better)", energies.smoothness, "");
}

/// Returns the backdrop of each cell.
std::vector<BackdropDesign> compareMaps(const BackdropPreviewRequest &request)
{
    const BackdropSpace space = mapSpace(request.base());
    const Procedure procedure = backdropProcedure(request, space);
    const std::vector<Point> points = samplePoints(space.dimensions, samples, 1);
    const Signatures signatures(procedure, points, signaturePixels, 2);
    const Signatures appearances = appearancesOf(procedure, points);
    const std::vector<int> cells = organize(signatures, grid);
    const Energies ours = energiesOf(appearances, grid, cells);
    const Energies plain = energiesOf(appearances, grid, Bench::plainSelfOrganizingMap(signatures, grid));
    const Energies greedy = energiesOf(appearances, grid, Bench::farthestPointsOnGrid(signatures, grid));
    reportEnergies("ours", ours);
    reportEnergies("a plain self-organising map", plain);
    reportEnergies("farthest-point selection", greedy);
    Bench::reportAtLeast("variety / a plain self-organising map's", ours.variety / plain.variety, "x", 1);
    Bench::reportAtMost("step between neighbours / farthest-point selection's", ours.smoothness / greedy.smoothness, "x", 1);

    std::vector<BackdropDesign> designs(cells.size());
    std::ranges::transform(cells, designs.begin(), [&](int sample) { return space.designAt(points[sample]); });
    return designs;
}

/// What continuity costs: the map beside a quilt, whose cells are chosen with all parameters free. Returns the quilt.
ParameterMap compareWithQuilt(const BackdropPreviewRequest &request, std::vector<BackdropDesign> designs)
{
    // One list has the map's cells, and after them backdrops of the same seeds from anywhere. A point is an index into it.
    const auto cellCount = static_cast<int>(designs.size());
    for (Point &point : samplePoints(wholeSpace(request.base()).dimensions, samples, 4)) {
        designs.push_back({request.style, designs[designs.size() % cellCount].seed, std::move(point)});
    }
    std::vector<Point> indices;
    indices.reserve(designs.size());
    for (std::size_t index = 0; index < designs.size(); ++index) {
        indices.push_back({static_cast<double>(index)});
    }
    const Procedure procedure = backdropProcedure(request, {1, [&](const Point &index) { return designs[std::lround(index[0])]; }});
    const Signatures all = appearancesOf(procedure, indices);
    std::vector<int> cells(cellCount);
    std::iota(cells.begin(), cells.end(), 0);
    reportEnergies("ours, among all parameters", energiesOf(all, grid, cells));

    cells = organize(appearancesOf(procedure, std::span(indices).subspan(cellCount)), grid);
    ParameterMap quilt{grid, {}};
    for (int &sample : cells) {
        sample += cellCount;
        quilt.points.push_back(designs[sample].parameters);
    }
    reportEnergies("a quilt of all parameters", energiesOf(all, grid, cells));
    return quilt;
}

void compareSignatures(const Procedure &procedure)
{
    const std::vector<Point> points = samplePoints(procedure.dimensions, 256, 3);
    std::map<Point, Pyramid> pyramids;
    for (const Point &point : points) {
        pyramids[point] = Pyramid(procedure, point);
    }
    const auto replay = [&](const Point &point, int, int, const Raster &target) {
        std::copy_n(pyramids.at(point).pixels.data(), Pyramid::side * Pyramid::side, target.pixels);
    };
    std::vector<double> exact;
    for (int one = 0; one < comparedSamples; ++one) {
        for (int other = 0; other < one; ++other) {
            exact.push_back(exactDistance(pyramids[points[one]], pyramids[points[other]]));
        }
    }
    const auto errorOf = [&](PixelChoice choice) {
        double sum = 0;
        for (Seed draw = 0; draw < signatureDraws; ++draw) {
            const Signatures signatures({procedure.dimensions, replay}, points, signaturePixels, draw, {}, choice);
            for (int one = 0, pair = 0; one < comparedSamples; ++one) {
                for (int other = 0; other < one; ++other) {
                    sum += std::abs(signatures.distance(one, other) * signatures.unit() / exact[pair++] - 1);
                }
            }
        }
        return sum / (signatureDraws * exact.size());
    };
    const double error = errorOf(PixelChoice::ByVariance);
    Bench::report("the signature's mean error", 100 * error, "%");
    Bench::reportAtMost("that / random pixels'", error / errorOf(PixelChoice::Uniform), "x", 1);
    Bench::reportAtMost("that / random pixels', drawn equally from each level", error / errorOf(PixelChoice::ByWeight), "x", 1);
}

/// The color steps between neighbouring pixels of different patches: their mean, and their sum.
std::pair<double, double> seamsOf(const Patchwork &work)
{
    const int width = work.picture.size.width;
    double sum = 0;
    int count = 0;
    for (int at = 0; at < std::ssize(work.patches); ++at) {
        for (const int other : {at % width > 0 ? at - 1 : at, at >= width ? at - width : at}) {
            if (work.patches[at] != work.patches[other]) {
                sum += colorDistance(work.picture.pixels[at], work.picture.pixels[other]);
                ++count;
            }
        }
    }
    return {sum / count, sum};
}

void compareSeams(const Procedure &procedure, const ParameterMap &map)
{
    const auto seams = [&](Stitching stitching) { return seamsOf(stitch(procedure, map, {512, 512}, {}, stitching)); };
    const auto squares = seams(Stitching::None);
    const auto stitched = seams(Stitching::OffsetsAndSeams);
    Bench::reportAtMost("mean step at a seam / plain squares', with offsets", seams(Stitching::Offsets).first / squares.first, "x", 1);
    Bench::reportAtMost("the same, with offsets and graph cuts", stitched.first / squares.first, "x", 1);
    Bench::reportAtMost("the same, summed along the longer seams", stitched.second / squares.second, "x", 1);
}

}

void Scenery::Bench::run(int, char **)
{
    for (const BackdropStyle style : allBackdropStyles) {
        Bench::heading(std::string("Texture preview against its baselines: ").append(entryOf(style).name));
        const BackdropPreviewRequest request = {.style = style, .tone = {.strength = BackdropPreviewRequest::strength}};
        const ParameterMap quilt = compareWithQuilt(request, compareMaps(request));
        const Procedure procedure = backdropProcedure(request, wholeSpace(request.base()));
        compareSignatures(procedure);
        compareSeams(procedure, quilt);
    }
}
