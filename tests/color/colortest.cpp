// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "color/contrast.h"
#include "identity/random.h"

#include <QTest>

#include <numbers>

using namespace Scenery;

class ColorTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void knownValues()
    {
        const Lab red = toLab({1, 0, 0});
        QCOMPARE_LT(std::hypot(red.l - 53.24, red.a - 80.09, red.b - 67.20), 0.02);
        QCOMPARE(toPixel(fromOklch(0.62796, 0.25768, 29.234)), 0xFFFF0000);
        QCOMPARE_LT(std::abs(contrastRatio({}, {1, 1, 1}) - 21), 1e-4);
        QCOMPARE_LT(std::abs(contrastRatio({1, 1, 1}, fromPixel(0x767676)) - 4.54), 0.01);
    }

    void hsvGoesThereAndBack()
    {
        for (std::uint32_t pixel = 0; pixel <= 0xFFFFFF; pixel += 251) {
            QCOMPARE(toPixel(fromHsv(toHsv(fromPixel(pixel)))), pixel | 0xFF000000);
        }
    }

    void theGamutCutKeepsLightnessAndHue()
    {
        Random random(1);
        for (int round = 0; round < 10000; ++round) {
            const double lightness = random.uniform(5, 95);
            const double hue = random.uniform(0, 360);
            const Lab lab = toLab(fromLch(lightness, 150, hue));
            QCOMPARE_LT(std::abs(lab.l - lightness), 0.01);
            QCOMPARE_LT(std::abs(std::remainder(std::atan2(lab.b, lab.a) * 180 / std::numbers::pi - hue, 360)), 0.1);
        }
    }
};

QTEST_GUILESS_MAIN(ColorTest)

#include "colortest.moc"
