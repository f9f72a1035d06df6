// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "color/contrast.h"
#include "textures/core/bleach.h"
#include "textures/core/palette.h"
#include "textures/core/parallel.h"

#include <QTest>

#include <atomic>

using namespace Scenery;

namespace
{

Swatch randomSwatch(Random &random)
{
    return {random.uniform(), random.uniform(), random.uniform()};
}

double hueOf(Rgb color)
{
    return toHsv(color).h;
}

Bitmap filled(std::uint32_t pixel)
{
    Bitmap bitmap({100, 60});
    std::ranges::fill(bitmap.pixels, pixel);
    return bitmap;
}

}

class TextureCoreTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyRowIsVisitedOnce()
    {
        for (const int rows : {0, 1, 99, 1000}) {
            std::vector<std::atomic<int>> visits(rows);
            const auto visit = [&](int first, int end) {
                std::for_each(&visits[first], &visits[first] + (end - first), [](auto &n) { ++n; });
            };
            parallelRows(rows, 7, visit, 5);
            QVERIFY(std::ranges::all_of(visits, [](const auto &count) { return count == 1; }));
        }
    }

    void aBandsExceptionReachesTheCaller()
    {
        const auto failLate = [](int first, int) {
            if (first == 90) {
                throw std::range_error("band");
            }
        };
        QVERIFY_THROWS_EXCEPTION(std::range_error, parallelRows(100, 1, failLate, 4));
    }

    void anyMixtureIsReadableInAnyScheme()
    {
        Random random(2);
        for (int schemes = 0; schemes < 10'000;) {
            const Tone tone{fromPixel(random.next()), fromPixel(random.next()), random.integer(0, Tone::defaultStrength)};
            const double own = contrastRatio(tone.text, tone.background);
            if (own >= 2.5) {
                ++schemes;
                const Rgb one = toned(randomSwatch(random), tone);
                const Rgb other = toned(randomSwatch(random), tone);
                for (const double amount : {0.0, 0.3, 0.5}) {
                    const double contrast = contrastRatio(fromPixel(toPixel(mix(one, other, amount))), tone.text);
                    QCOMPARE_GE(contrast, own >= readableContrast ? readableContrast : 0.9 * own);
                }
            }
        }
    }

    void darkSchemesKeepTheHues()
    {
        for (int step = 0; step < 70; ++step) {
            const Swatch swatch{step / 70.0, 1, 0.7};
            QCOMPARE_LT(std::abs(std::remainder(hueOf(toned(swatch, {})) - hueOf(toned(swatch, Tone::breeze(true))), 360)), 15);
        }
    }

    void paletteHasBothEndsOfTheRange()
    {
        Random random(3);
        for (Seed seed = 0; seed < 1000; ++seed) {
            const Palette palette = makePalette(seed, {random.uniform(), random.uniform(), random.uniform(), random.uniform()});
            const auto [nearest, lastNear] = std::ranges::minmax(palette.near, {}, &Swatch::depth);
            const auto [firstFar, farthest] = std::ranges::minmax(palette.far, {}, &Swatch::depth);
            QVERIFY(nearest.depth >= 0 && farthest.depth <= 1);
            QCOMPARE_GT(toLab(toned(lastNear, {})).l - toLab(toned(firstFar, {})).l, 3);
        }
    }

    void bleachingFadesTowardsTheBackground()
    {
        for (const bool dark : {false, true}) {
            const Tone tone = Tone::breeze(dark);
            const std::uint32_t texture = toPixel(toned({0.6, 1, 1}, tone));
            Bitmap picture = filled(texture);
            bleach(picture.raster(), std::array{PixelRect{-50, 10, 100, 40}, PixelRect{500, 500, 9, 9}}, 12, tone);
            const auto contrastAt = [&](int x) { return contrastRatio(fromPixel(picture.raster().row(30)[x]), tone.text); };
            QCOMPARE_GT(contrastAt(0), 1.2 * contrastAt(99));
            for (int x = 1; x < 100; ++x) {
                QVERIFY(contrastAt(x) <= contrastAt(x - 1) && contrastAt(x) > 0.96 * contrastAt(x - 1));
            }
            QCOMPARE(picture.raster().row(30)[62], texture);
        }
    }

    void bleachingFollowsTheInk()
    {
        Bitmap text = filled(0);
        for (int y = 20; y < 40; ++y) {
            text.raster().row(y)[20] = text.raster().row(y)[25] = 0xFF000000;
        }
        Bitmap picture = filled(0xFFC0C0C0);
        bleach(picture.raster(), text.raster(), 8, {});
        QCOMPARE_GT(picture.raster().row(30)[22], 0xFFE0E0E0);
        QCOMPARE(picture.raster().row(30)[34], 0xFFC0C0C0);
    }
};

QTEST_GUILESS_MAIN(TextureCoreTest)

#include "texturecoretest.moc"
