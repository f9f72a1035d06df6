// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "color/contrast.h"
#include "tests/harness/harness.h"
#include "tests/textures/colors.h"
#include "tests/textures/pictures.h"
#include "textures/core/texturelook.h"

#include <QScopeGuard>

#include <hwy/targets.h>

#include <cmath>
#include <numeric>
#include <unordered_set>

using namespace Scenery;
using namespace Scenery::Testing;

namespace
{

std::vector<Rgb> colorsOf(const QImage &picture)
{
    const auto *pixels = reinterpret_cast<const QRgb *>(picture.constBits());
    const std::unordered_set<QRgb> distinct(pixels, pixels + picture.width() * picture.height());
    std::vector<Rgb> colors;
    std::ranges::transform(distinct, std::back_inserter(colors), fromPixel);
    return colors;
}

double leastContrast(const QImage &picture, Rgb text)
{
    double least = 21;
    for (const Rgb color : colorsOf(picture)) {
        least = std::min(least, contrastRatio(color, text));
    }
    return least;
}

/// The least and the greatest CIE lightness.
std::pair<double, double> lightnessRange(const QImage &picture)
{
    const auto [darkest, lightest] = std::ranges::minmax(colorsOf(picture), {}, luminance);
    return {toLab(darkest).l, toLab(lightest).l};
}

/// One pixel for every @p factor by @p factor: their mean, or the first for a grain, whose pixels are samples at their corners.
QImage reduced(const QImage &picture, int factor, BackdropStyle style)
{
    if (style == styleNamed("grain")) {
        QImage samples(picture.size() / factor, picture.format());
        for (int i = 0; i < samples.width() * samples.height(); ++i) {
            const QPoint at(i % samples.width(), i / samples.width());
            samples.setPixel(at, picture.pixel(at * factor));
        }
        return samples;
    }
    return picture.scaled(picture.size() / factor, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

/// Pearson's, of the two pictures' lightness.
double correlation(const QImage &one, const QImage &other)
{
    const auto centered = [](const QImage &picture) {
        std::vector<double> values;
        std::ranges::transform(somePixels(picture), std::back_inserter(values), [](QRgb pixel) { return toLab(fromPixel(pixel)).l; });
        const double mean = std::reduce(values.begin(), values.end()) / values.size();
        std::ranges::for_each(values, [mean](double &value) { value -= mean; });
        return values;
    };
    const auto dot = [](const auto &a, const auto &b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); };
    const std::vector<double> a = centered(one);
    const std::vector<double> b = centered(other);
    return dot(a, b) / std::sqrt(dot(a, a) * dot(b, b));
}

Tone iconTone()
{
    return {.use = Tone::Use::Icon};
}

}

class BackdropTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data()
    {
        addStyleRows();
    }

    void anyPictureIsTheTileRepeated()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        const BackdropDesign design{style, 7};
        const QImage tile = backdrop(design, tileSize(design, {1.25, 0.5}), {1.25, 0.5});
        for (const QRect part : {QRect(0, 0, 900, 700), QRect(-1000, 77, 33, 801), QRect(2'000'000'000, -2'000'000'000, 701, 5)}) {
            const QImage picture = backdrop(design, part.size(), {1.25, 0.5, part.x(), part.y()});
            QImage expected(part.size(), QImage::Format_RGB32);
            for (int y = 0; y < part.height(); ++y) {
                for (int x = 0; x < part.width(); ++x) {
                    expected.setPixel(x, y, tile.pixel(wrapped(part.x() + x, tile.width()), wrapped(part.y() + y, tile.height())));
                }
            }
            QCOMPARE(picture, expected);
        }
    }

    /// The step across the tile's edge is like the steps beside it. A cut texture would show several times as much.
    void hasNoSeam()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        double across = 0;
        double beside = 0;
        for (Seed seed = 0; seed < 100; ++seed) {
            const double zoom = 0.6 + seed % 5 * 0.27;
            const QImage columns = backdrop({style, seed}, {4, 400}, {1, zoom, -2, 0}, iconTone());
            const QImage rows = backdrop({style, seed}, {400, 4}, {1, zoom, 0, -2}, iconTone());
            const auto step = [&](int i) {
                return meanDifference(columns.copy(i, 0, 1, 400), columns.copy(i + 1, 0, 1, 400))
                    + meanDifference(rows.copy(0, i, 400, 1), rows.copy(0, i + 1, 400, 1));
            };
            QVERIFY2(step(1) < 3 * std::max(step(0), step(2)) + 0.5, QByteArray::number(seed).constData());
            across += step(1);
            beside += (step(0) + step(2)) / 2;
        }
        QCOMPARE_LT(across, 1.1 * beside);
    }

    void tileIsBounded()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        for (Seed seed = 0; seed < 500; ++seed) {
            const QSize usual = tileSize({style, seed});
            QVERIFY(usual.boundedTo({512, 512}).expandedTo({200, 200}) == usual);
            for (const double scale : {-1.0, 0.0, 0.01, 3.0, 1e9, std::nan("")}) {
                const QSize tile = tileSize({style, seed}, {scale, scale});
                QVERIFY(tile.boundedTo({maxBackdropTileSide, maxBackdropTileSide}).expandedTo({16, 16}) == tile);
            }
        }
        for (const double scale : {0.0, 1e9, std::nan("")}) {
            QCOMPARE_GE(leastContrast(backdrop({style, 1, {scale, -scale}}, {20, 20}, {scale, scale}), Tone().text), readableContrast);
        }
    }

    void breezeKeepsItsRangeAndIsNeverFlat()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        for (const TextureLook *look : {&lookOneTextures(), &lookTwoTextures()}) {
            for (Seed seed = 0; seed < 150; ++seed) {
                const BackdropDesign design{style, seed, {}, look};
                const auto [darkest, lightest] = lightnessRange(backdrop(design, {128, 128}));
                QCOMPARE_GE(darkest, 80);
                QVERIFY2(lightest - darkest > 2.5, QByteArray::number(seed).constData());
                QCOMPARE_LE(lightnessRange(backdrop(design, {64, 64}, {}, Tone::breeze(true))).second, 28);
            }
        }
    }

    void lookTwoHasNoMudInTheDark()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        int muddyInLookOne = 0;
        for (Seed seed = 1000; seed < 1200; ++seed) {
            Tone tone = Tone::breeze(true);
            tone.strength = seed % 2 == 0 ? Tone::defaultStrength : 100;
            // A paler dark scheme.
            tone.background = seed % 3 == 0 ? fromPixel(0x1B1E20) : tone.background;
            QCOMPARE(mudShare(backdrop({style, seed, {}, &lookTwoTextures()}, {96, 96}, {}, tone)), 0);
            muddyInLookOne += mudShare(backdrop({style, seed}, {96, 96}, {}, tone)) > 0.5 ? 1 : 0;
        }
        QCOMPARE_GT(muddyInLookOne, 30);
    }

    /// What is deeper than its ground on a light scheme is lighter than it on a dark one.
    void lookTwoHasTheSameShapesInTheDark()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        for (Seed seed = 1000; seed < 1060; ++seed) {
            const BackdropDesign design{style, seed, {}, &lookTwoTextures()};
            QCOMPARE_LT(correlation(backdrop(design, {96, 96}), backdrop(design, {96, 96}, {}, Tone::breeze(true))), -0.8);
        }
    }

    void lookTwoCalmsTheLoudest()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        const auto sortedLoudness = [&](const TextureLook &look) {
            std::vector<double> levels;
            for (Seed seed = 1000; seed < 1200; ++seed) {
                levels.push_back(loudnessOf(backdrop({style, seed, {}, &look}, {160, 160})));
            }
            std::ranges::sort(levels);
            return levels;
        };
        const std::vector<double> one = sortedLoudness(lookOneTextures());
        const std::vector<double> two = sortedLoudness(lookTwoTextures());
        QCOMPARE_LT(two[180], 0.95 * one[180]);
        // The quiet ones do not fade away.
        QCOMPARE_GT(two[20], 0.75 * one[20]);
        if (style == styleNamed("paper")) {
            QCOMPARE_LT(two.back(), 0.9 * one[180]);
            QCOMPARE_LT(two[180], one[100]);
        }
    }

    void textIsReadableInAnyScheme()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        Random random(1);
        for (Seed seed = 0; seed < 600;) {
            const Tone tone{fromPixel(random.next()), fromPixel(random.next()), random.integer(30, 100), random.chance(0.2)};
            if (contrastRatio(tone.text, tone.background) >= readableContrast) {
                const TextureLook &look = seed < 300 ? lookOneTextures() : lookTwoTextures();
                const double least = leastContrast(backdrop({style, seed++, {}, &look}, {64, 64}, {1, 0.5}, tone), tone.text);
                QCOMPARE_GE(least, tone.strength <= Tone::defaultStrength ? readableContrast : 3);
            }
        }
    }

    void toneSetsStrengthAndColor()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        const auto picture = [&](const Tone &tone) { return backdrop({style, 3}, {128, 128}, {}, tone); };
        QImage plain(128, 128, QImage::Format_RGB32);
        plain.fill(Qt::white);
        QCOMPARE(picture({.strength = 0}), plain);
        double last = 0;
        for (const Tone &tone : {Tone{.strength = 20}, Tone{}, Tone{.strength = 100}, iconTone()}) {
            QCOMPARE_GT(meanDifference(picture(tone), plain), last);
            last = meanDifference(picture(tone), plain);
        }
        QVERIFY(picture({.monochrome = true}).allGray());
        QVERIFY(!picture({}).allGray());
    }

    void everyParameterActsSmoothly()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        const BackdropDesign drawn{style, 5};
        QCOMPARE(backdrop({style, 5, backdropParameters(drawn)}, {64, 64}), backdrop(drawn, {64, 64}));
        const auto names = backdropParameterNames(style);
        for (std::size_t i = 0; i < names.size(); ++i) {
            double near = 0;
            double far = 0;
            for (Seed seed = 0; seed < 8; ++seed) {
                const auto at = [&](double value) {
                    std::vector<double> point(names.size(), 0.6);
                    point[i] = value;
                    return backdrop({style, seed, point}, {48, 48}, {}, iconTone());
                };
                near += meanDifference(at(0.9), at(0.902));
                far += meanDifference(at(0.9), at(0.3));
            }
            QVERIFY2(near < far / 4, names[i].data());
        }
    }

    void pixelRatioAddsOnlySharpness()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        for (Seed seed = 0; seed < 20; ++seed) {
            QCOMPARE_LT(meanDifference(reduced(backdrop({style, seed}, {256, 256}, {2, 1}), 2, style), backdrop({style, seed}, {128, 128})),
                        1);
        }
    }

    /// Over a 20-fold range, a paper is what a close view gives when it is averaged down.
    void zoomsAsItsStyleShould()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        for (Seed seed = 0; seed < 4; ++seed) {
            const auto at = [&](double zoom, QSize size) { return backdrop({style, seed}, size, {1, zoom}); };
            if (style == styleNamed("paper")) {
                const QImage close = at(4, tileSize({style, seed}, {1, 4}));
                for (const double zoom : {0.2, 0.45, 1.0}) {
                    const QSize size = tileSize({style, seed}, {1, zoom});
                    QCOMPARE_LT(meanDifference(at(zoom, size), close.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)), 1);
                }
            } else if (style == styleNamed("grain")) {
                QCOMPARE_LT(meanDifference(reduced(at(3, {300, 300}), 3, style), at(1, {100, 100})), 1);
            } else {
                // Over more than an octave, so every level hands over to the next.
                const double unrelated = meanDifference(at(1, {48, 48}), at(2.5, {48, 48}));
                for (int side = 400; side < 850; side += 2) {
                    QCOMPARE_LT(meanDifference(at(side / 400.0, {48, 48}), at((side + 2) / 400.0, {48, 48})), unrelated / 5);
                }
            }
        }
    }

    void everyProcessorGivesTheSamePixels()
    {
        QFETCH_GLOBAL(BackdropStyle, style);
        const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
        for (Seed seed = 0; seed < 12; ++seed) {
            hwy::SetSupportedTargetsForTest(0);
            const QImage best = backdrop({style, seed}, {203, 170});
            for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
                hwy::SetSupportedTargetsForTest(target);
                QImage picture(best.size(), best.format());
                renderBackdrop({style, seed}, {}, {}, rasterOf(picture), 1);
                QCOMPARE(picture, best);
            }
        }
    }
};

QTEST_GUILESS_MAIN(BackdropTest)

#include "backdroptest.moc"
