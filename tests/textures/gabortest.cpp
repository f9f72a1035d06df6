// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gabor/gabor.h"
#include "tests/textures/spectrum.h"
#include "textures/gabor/drift.h"

#include <QTest>

#include <complex>
#include <numbers>
#include <numeric>

using namespace Scenery;
using Scenery::Testing::Spectrum;

namespace
{

constexpr int side = Spectrum::side;
using Plane = std::vector<float>;
using Output = GaborNoise::Output;

Plane constant(double value)
{
    return Plane(side * side, value);
}

/// The texture of constant fields. A negative orientation stands for none.
Plane texture(const GaborNoise &noise, const GaborView &view, double value, double orientation = -1)
{
    return gaborTexture(noise, view, {{side, side}, constant(value), orientation < 0 ? Plane() : constant(orientation)});
}

double mean(const Plane &plane)
{
    return std::accumulate(plane.begin(), plane.end(), 0.0) / plane.size();
}

double meanProduct(const Plane &one, const Plane &other)
{
    return std::inner_product(one.begin(), one.end(), other.begin(), 0.0) / one.size();
}

Spectrum spectrumOf(GaborNoise noise, const GaborView &view, double value, double orientation, int seeds)
{
    Spectrum spectrum;
    for (int seed = 0; seed < seeds; ++seed) {
        noise.seed = seed;
        spectrum.add(texture(noise, view, value, orientation));
    }
    return spectrum;
}

}

class GaborTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void meanIntensityIsTheValue()
    {
        double worst = 0;
        for (int step = 0; step <= 20; ++step) {
            const double value = step / 20.0;
            for (const auto &[orientation, solid] : {std::pair{-1.0, false}, {0.1, false}, {-1.0, true}}) {
                double sum = 0;
                constexpr int seeds = 3;
                for (Seed seed = 0; seed < seeds; ++seed) {
                    // Short waves, so that few pixels hold many of them.
                    const GaborView view{1 + step * 0.13, 0, 0, solid ? std::optional(0.3) : std::nullopt};
                    sum += mean(texture({.seed = seed, .shortest = 2, .longest = 6, .even = step % 2 == 1}, view, value, orientation));
                }
                worst = std::max(worst, std::abs(sum / seeds - value));
            }
        }
        qInfo("the mean intensity is off by at most %.4f", worst);
        QCOMPARE_LT(worst, 0.02);
    }

    void wavelengthFollowsTheValueAtAnyZoom()
    {
        for (const double zoom : {0.1, 0.37, 2.0, 13.0, 100.0}) {
            for (const Output output : {Output::Noise, Output::Intensity}) {
                for (const double value : {0.1, 0.5, 0.9}) {
                    const double measured = spectrumOf({.output = output}, {zoom, 5000, -300}, value, 0.2, 6).dominantWavelength();
                    QVERIFY2(measured >= 4 && measured <= 40, QByteArray::number(measured).constData());
                    // The thin lines that the transfer function draws at low values have overtones.
                    const double octaves = output == Output::Noise ? 0.25 : 0.5;
                    QCOMPARE_LT(std::abs(std::log2(measured / (4 * std::pow(10, 1 - value)))), octaves);
                }
            }
        }
    }

    void stripesFollowTheOrientation()
    {
        double worst = 0;
        for (int degrees = 0; degrees < 180; degrees += 13) {
            for (const Output output : {Output::Noise, Output::Intensity}) {
                const Spectrum spectrum = spectrumOf({.output = output}, {1.7}, 0.6, degrees / 360.0, 4);
                worst = std::max(worst, std::abs(std::remainder(spectrum.degrees() - degrees, 180)));
            }
        }
        qInfo("the orientation is off by at most %.2f degrees", worst);
        QCOMPARE_LT(worst, 3);
        const Spectrum isotropic = spectrumOf({.output = Output::Noise}, {}, 0.6, -1, 4);
        QCOMPARE_LT(std::abs(isotropic.direction) / isotropic.power, 0.05);
    }

    /// Two octaves of zoom about the corner, in steps of 0.5%: each picture is nearly the last, and as strong.
    void zoomDoesNotPop()
    {
        const auto at = [](double zoom) {
            return gaborTexture({.output = Output::Noise}, {zoom, 1e5, 1e5}, {{48, 48}, Plane(48 * 48, 0.5F)});
        };
        double variance = 0;
        constexpr int steps = 280;
        for (int step = 0; step < steps; ++step) {
            const Plane one = at(500 * std::pow(1.005, step));
            const Plane next = at(500 * std::pow(1.005, step + 1));
            QCOMPARE_GT(meanProduct(one, next) / std::sqrt(meanProduct(one, one) * meanProduct(next, next)), 0.99);
            variance += meanProduct(one, one) / steps;
        }
        QCOMPARE_LT(std::abs(variance - 1), 0.2);
    }

    void panMovesTheNoiseWithTheData()
    {
        const Plane before = texture({}, {1000, 4000, 4000}, 0.7);
        const Plane after = texture({}, {1000, 4000.1, 4000}, 0.7);
        for (int i = 0; i < side * side; i += side + 1) {
            QVERIFY(i % side < 100 || std::abs(before[i] - after[i - 100]) < 0.01);
        }
    }

    /// Along a ramp through every level, no column's step from its neighbor stands out, and the variance holds.
    void varyingValueDoesNotTear()
    {
        constexpr PixelSize size{400, 4000};
        Plane value(size.width * size.height);
        for (std::size_t i = 0; i < value.size(); ++i) {
            value[i] = i % size.width / (size.width - 1.0F);
        }
        const Plane noise = gaborTexture({.output = Output::Noise}, {}, {size, value, Plane(value.size(), 0.0F)});
        std::vector<double> steps(size.width);
        std::vector<double> variances(size.width);
        for (std::size_t i = 1; i < noise.size(); ++i) {
            steps[i % size.width] += std::pow(noise[i] - noise[i - 1], 2);
            variances[i % size.width] += noise[i] * noise[i] / size.height;
        }
        for (int x = 2; x < size.width - 1; ++x) {
            QCOMPARE_LT(steps[x], 1.2 * (steps[x - 1] + steps[x + 1]) / 2);
            QCOMPARE_LT(std::abs(variances[x] - 1), 0.35);
        }
    }

    void evenKernelsIgnoreHalfATurn()
    {
        const auto likeness = [](bool even) {
            const GaborNoise noise{.output = Output::Noise, .even = even};
            return meanProduct(texture(noise, {}, 0.8, 0.1), texture(noise, {}, 0.8, 0.6));
        };
        QCOMPARE_GT(likeness(true), 0.9);
        QCOMPARE_LT(likeness(false), 0.2);
    }

    void solidNoiseChangesSmoothlyWithDepth()
    {
        const auto slice = [](double depth) { return texture({.output = Output::Noise}, {2, 0, 0, depth}, 0.7); };
        const Plane first = slice(10);
        QCOMPARE_LT(std::abs(meanProduct(first, first) - 1), 0.1);
        QCOMPARE_GT(meanProduct(first, slice(10.1)), 0.9);
        QCOMPARE_LT(std::abs(meanProduct(first, slice(30))), 0.1);
    }

    void aDriftMovesTheNoise()
    {
        GaborDrift drift({side, side});
        drift.addLayer({}, [](std::complex<double>) { return std::complex(7.0, 3.0); });
        const Plane still = texture({}, {}, 0.6, 0.1);
        const Plane moved = gaborTexture({}, {}, {{side, side}, constant(0.6), constant(0.1), &drift});
        for (int i = 0; i < side * (side - 8); i += side + 1) {
            QCOMPARE_LT(std::abs(still[i] - moved[i + 3 * side + 7]), 0.01);
        }
    }

    /// The flow would make the stripes 1.4 times as wide, and turn them by 20 degrees. Halfway through a handover, the mean holds too.
    void aDriftKeepsWavelengthDirectionAndMean()
    {
        GaborDrift drift({side, side});
        for (const int number : {0, 1}) {
            drift.addLayer({number, std::sqrt(0.5)}, [](std::complex<double> point) { return point - point * std::polar(1 / 1.4, 0.35); });
        }
        Spectrum spectrum;
        double intensity = 0;
        constexpr int seeds = 6;
        for (Seed seed = 0; seed < seeds; ++seed) {
            const Plane moved = gaborTexture({.seed = seed}, {}, {{side, side}, constant(0.6), constant(30 / 360.0), &drift});
            spectrum.add(moved);
            intensity += mean(moved) / seeds;
        }
        QCOMPARE_LT(std::abs(spectrum.degrees() - 30), 3);
        QCOMPARE_LT(std::abs(std::log2(spectrum.dominantWavelength() / spectrumOf({}, {}, 0.6, 30 / 360.0, seeds).dominantWavelength())),
                    0.15);
        QCOMPARE_LT(std::abs(intensity - 0.6), 0.02);
    }

    void blendingChangesOnlyHsvValue()
    {
        Bitmap picture({3, 1});
        picture.pixels = {0xFFC86432, 0xFFC86432, 0xFF000000};
        blendTexture(picture.raster(), Plane{0, 1, 0.5F});
        QCOMPARE(picture.pixels, (std::vector<std::uint32_t>{0xFF783C1E, 0xFFDE6F38, 0xFF333333}));
    }

    void wrongCallsAreRefused()
    {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, gaborTexture({}, {}, {{4, 4}, Plane(15)}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, gaborTexture({}, {0}, {{4, 4}, Plane(16)}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, gaborTexture({.longest = 4000}, {}, {{4, 4}, Plane(16)}));
    }
};

QTEST_GUILESS_MAIN(GaborTest)

#include "gabortest.moc"
