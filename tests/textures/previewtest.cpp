// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/preview.h"
#include "textures/preview/bytedistance.h"
#include "textures/preview/mapping.h"
#include "textures/preview/morph.h"
#include "textures/preview/pyramid.h"
#include "textures/preview/seam.h"

#include <QTest>

#include <numeric>
#include <set>

using namespace Scenery;
using namespace Scenery::Preview;

namespace
{

/// @p pixel takes a point, x and y.
Procedure procedureOf(int dimensions, auto pixel)
{
    return {dimensions, [pixel](const Point &point, int left, int top, const Raster &target) {
                for (int y = 0; y < target.height; ++y) {
                    for (int x = 0; x < target.width; ++x) {
                        target.row(y)[x] = pixel(point, left + x, top + y);
                    }
                }
            }};
}

std::uint32_t colorOf(double red, double green)
{
    return 0xFF000000 | static_cast<int>(255 * red) << 16 | static_cast<int>(255 * green) << 8;
}

/// Most of its parameter space is nearly black, and the third parameter does nothing.
Procedure skewedColors()
{
    return procedureOf(3, [](const Point &point, int, int) { return colorOf(std::pow(point[0], 4), point[1]); });
}

/// Waves whose phase and length are parameters.
Procedure waves()
{
    return procedureOf(2, [](const Point &point, int x, int y) {
        return colorOf(0.5 + 0.5 * std::sin(x * (0.5 + 0.1 * point[0])), 0.5 + 0.5 * std::sin(y * 0.5 + 6 * point[1]));
    });
}

int costOf(const std::vector<bool> &taken, const std::vector<int> &mismatch, int width)
{
    int cost = 0;
    for (int at = 0; at < std::ssize(taken); ++at) {
        for (const int other : {at % width > 0 ? at - 1 : at, at >= width ? at - width : at}) {
            cost += taken[at] != taken[other] ? mismatch[at] + mismatch[other] + 1 : 0;
        }
    }
    return cost;
}

/// By trying every way to share out the pixels that are on neither edge of the overlap.
int leastCost(const std::vector<int> &mismatch, PixelSize size, Overlap overlap)
{
    std::vector<bool> taken(mismatch.size());
    std::vector<int> free;
    for (int at = 0; at < std::ssize(taken); ++at) {
        const int x = at % size.width;
        const int y = at / size.width;
        const bool inner = !overlap.contains(x + 1, y) || !overlap.contains(x, y + 1);
        taken[at] = inner;
        if (!inner && (x > 0 || overlap.left == 0) && (y > 0 || overlap.top == 0)) {
            free.push_back(at);
        }
    }
    int least = INT_MAX;
    for (unsigned choice = 0; choice < 1U << free.size(); ++choice) {
        for (size_t bit = 0; bit < free.size(); ++bit) {
            taken[free[bit]] = (choice >> bit & 1) != 0;
        }
        least = std::min(least, costOf(taken, mismatch, size.width));
    }
    return least;
}

double seamStep(const Patchwork &work)
{
    double sum = 0;
    int count = 0;
    for (size_t at = 1; at < work.patches.size(); ++at) {
        if (at % work.picture.size.width > 0 && work.patches[at] != work.patches[at - 1]) {
            sum += colorDistance(work.picture.pixels[at], work.picture.pixels[at - 1]);
            ++count;
        }
    }
    return sum / count;
}

}

class PreviewTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void byteDistanceIsTheSumOfDifferences()
    {
        Random random(1);
        std::vector<std::uint8_t> bytes(2 * 192 + 1);
        std::ranges::generate(bytes, [&] { return random.next(); });
        const int sum =
            std::transform_reduce(&bytes[0], &bytes[192], &bytes[193], 0, std::plus(), [](int a, int b) { return std::abs(a - b); });
        QCOMPARE(byteDistance(&bytes[0], &bytes[193], 192), sum);
    }

    void pyramidsBlurDetailAway()
    {
        const Procedure chequers = procedureOf(1, [](const Point &point, int x, int y) { return colorOf(((x + y) % 2) * point[0], 1); });
        const Pyramid pyramid(chequers, {1});
        QCOMPARE(pyramid.pixels.back(), 0x80FF00U);
        QCOMPARE_LT(std::abs(exactDistance(pyramid, Pyramid(chequers, {0})) - 128), 1);
    }

    void signaturesFindWhereThingsChange()
    {
        // Only a small spot depends on the parameters.
        const Procedure spot = procedureOf(2, [](const Point &point, int x, int y) {
            return x / 8 == 3 && y / 8 == 4 ? colorOf(point[(x + y) % 2], 0) : colorOf(0.5, 0.5);
        });
        const std::vector<Point> points = samplePoints(2, 60, 2);
        const auto errorOf = [&](PixelChoice choice) {
            double error = 0;
            double total = 0;
            for (Seed seed = 0; seed < 8; ++seed) {
                const Signatures signatures(spot, points, 128, seed, {}, choice);
                for (int sample = 1; sample < signatures.count(); ++sample) {
                    const double exact = exactDistance(Pyramid(spot, points[sample - 1]), Pyramid(spot, points[sample]));
                    error += std::abs(signatures.distance(sample - 1, sample) * signatures.unit() - exact);
                    total += exact;
                }
            }
            return error / total;
        };
        QCOMPARE_LT(errorOf(PixelChoice::ByVariance), 0.7 * errorOf(PixelChoice::ByWeight));
        QCOMPARE_LT(errorOf(PixelChoice::ByVariance), 0.5 * errorOf(PixelChoice::Uniform));
    }

    void mapsAreCompleteVariedAndSmooth()
    {
        const PixelSize grid{8, 6};
        const std::vector<Point> points = samplePoints(3, 2000, 3);
        const Signatures signatures(skewedColors(), points, 64, 4);
        const std::vector<int> cells = organize(signatures, grid);
        QCOMPARE(std::set(cells.begin(), cells.end()).size(), cells.size());

        // An even 8 by 6 lattice over the square of colors has steps of 36 and 51, and leaves no sample further than 44.
        const Energies energies = energiesOf(signatures, grid, cells);
        QCOMPARE_LT(energies.completeness, 60);
        QCOMPARE_GT(energies.variety, 15);
        QCOMPARE_LT(energies.smoothness, 65);
        // Area goes by appearance: a sixth of the samples are more than half red.
        QCOMPARE_GT(std::ranges::count_if(cells, [&](int sample) { return std::pow(points[sample][0], 4) > 0.5; }), 48 / 4);
    }

    void seamsAreMinimumCuts()
    {
        Random random(5);
        for (const auto &[size, overlap] : {std::pair<PixelSize, Overlap>{{6, 4}, {5, 0}}, {{4, 6}, {0, 5}}, {{5, 5}, {4, 4}}}) {
            for (int trial = 0; trial < 15; ++trial) {
                std::vector<int> mismatch(size.width * size.height);
                std::ranges::generate(mismatch, [&] { return random.chance(0.5) ? 0 : random.integer(0, 99); });
                const std::vector<bool> taken = cutSeam(mismatch, size, overlap);
                QCOMPARE(costOf(taken, mismatch, size.width), leastCost(mismatch, size, overlap));
                QVERIFY(taken.back() && !taken.front());
            }
        }
    }

    void stitchingWeakensSeams()
    {
        const ParameterMap map{{5, 4}, samplePoints(2, 20, 6)};
        const double squares = seamStep(stitch(waves(), map, {163, 130}, {}, Stitching::None));
        const double moved = seamStep(stitch(waves(), map, {163, 130}, {}, Stitching::Offsets));
        const double cut = seamStep(stitch(waves(), map, {163, 130}, {}, Stitching::OffsetsAndSeams));
        QCOMPARE_LT(moved, 0.6 * squares);
        QCOMPARE_LT(cut, moved);
        QCOMPARE_LT(seamStep(stitch(waves(), map, {163, 130})), cut);
    }

    void anEvenMapIsTheTextureItself()
    {
        const Point point = {0.3, 0.6};
        Bitmap whole({100, 70});
        waves().paint(point, 0, 0, whole.raster());
        QVERIFY(stitch(waves(), resampled({{1, 1}, {point}}, {4, 3}), whole.size).picture.pixels == whole.pixels);
    }

    void anEvenMapMorphsToTheTextureItself()
    {
        const Point point = {0.3, 0.6};
        Bitmap whole({101, 70});
        waves().paint(point, 0, 0, whole.raster());
        QVERIFY(morph(waves(), interpolated({{1, 1}, {point}}, 5), whole.size).picture.pixels == whole.pixels);
    }

    void interpolationKeepsTheCellsAndCarriesOnToTheEdge()
    {
        const ParameterMap fine = interpolated({{2, 1}, {{0.25}, {1}}}, 3);
        QVERIFY(fine.size == PixelSize(6, 3));
        const std::array expected = {0.0, 0.25, 0.5, 0.75, 1.0, 1.0};
        for (std::size_t index = 0; index < fine.points.size(); ++index) {
            QCOMPARE_LT(std::abs(fine.points[index][0] - expected[index % 6]), 1e-12);
        }
    }

    void morphingLeavesNoStep()
    {
        // From black to red and to green within 50 pixels each.
        const Procedure flat = procedureOf(2, [](const Point &point, int, int) { return colorOf(point[0], point[1]); });
        const Bitmap picture = morph(flat, {{2, 2}, {{0, 0}, {1, 0}, {0, 1}, {1, 1}}}, {100, 100}).picture;
        QCOMPARE(picture.pixels.front(), colorOf(0, 0));
        QCOMPARE(picture.pixels.back(), colorOf(1, 1));
        for (int at = 100; at < 100 * 100; ++at) {
            QCOMPARE_LE(colorDistance(picture.pixels[at], picture.pixels[at - 100]), 7);
            QVERIFY(at % 100 == 0 || colorDistance(picture.pixels[at], picture.pixels[at - 1]) <= 7);
        }
    }

    void aCoordinatesLengthCountsInTheDistance()
    {
        const std::vector<Point> points = {{0.5, 0.5, 0}, {0.5, 0.5, 1}, {0, 0, 0}, {1, 1, 0}};
        Procedure procedure = skewedColors();
        QCOMPARE(Signatures(procedure, points, 64, 1).distance(0, 1), 0);
        procedure.lengths = {0, 0, 80};
        const Signatures signatures(procedure, points, 64, 1);
        QCOMPARE_LT(std::abs(signatures.distance(0, 1) * signatures.unit() - 80), 4);
    }

    void everyPatchShowsItsParametersAtItsCenter()
    {
        std::vector<double> reports;
        const Recipe recipe{{132, 84}, {11, 7}, 400, 64}; // Patches of 4 by 4 pixels.
        const Patchwork preview = makePreview(skewedColors(), recipe, {[&](double done) { reports.push_back(done); }});
        for (int y = 2; y < 84; y += 4) {
            for (int x = 2; x < 132; x += 4) {
                const Point &point = preview.pointAt(x, y);
                QCOMPARE(preview.picture.pixels[y * 132 + x], colorOf(std::pow(point[0], 4), point[1]));
            }
        }
        QCOMPARE(preview.patchAt(-5, 999), 33 * 20);
        QVERIFY(std::ranges::is_sorted(reports));
        QCOMPARE(reports.back(), 1);
        QVERIFY(makePreview(skewedColors(), recipe).picture.pixels == preview.picture.pixels);
    }

    void oddJobsEndCleanly()
    {
        const Procedure blank = procedureOf(1, [](const Point &, int, int) { return colorOf(1, 1); });
        QCOMPARE(makePreview(blank, {{24, 24}, {3, 3}, 9}).picture.pixels.back(), colorOf(1, 1));
        QCOMPARE(makePreview(waves(), {{8, 8}, {1, 1}, 1}).map.size.width, patchesPerCell);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, makePreview(blank, {{24, 24}, {3, 3}, 8}));
        for (const double when : {0.1, 0.45, 0.92}) {
            std::stop_source source;
            const Job job{[&](double done) { done > when &&source.request_stop(); }, source.get_token()};
            QVERIFY_THROWS_EXCEPTION(Stopped, makePreview(skewedColors(), {{64, 64}, {4, 4}, 300, 64}, job));
        }
    }
};

QTEST_GUILESS_MAIN(PreviewTest)

#include "previewtest.moc"
