// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/signature.h"

#include "textures/preview/bytedistance.h"
#include "textures/preview/pyramid.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace Scenery::Preview
{
namespace
{

constexpr int channels = 3;
/// The variances come from this many samples, which gives them to about 10%; all samples would have to be painted twice.
constexpr int pilotSamples = 256;
/// The least variance: that of rounding to 8 bits. It leaves every pixel a chance, which keeps the estimate unbiased.
constexpr double leastVariance = 1.0 / 12;

int channelOf(std::uint32_t pixel, int channel)
{
    return static_cast<int>(pixel >> 8 * channel & 0xFF);
}

/// A pixel of the signature.
struct Probe {
    int pixel = 0;
    /// The estimator's factor for this pixel, and then the factor from a channel to a byte.
    double gain = 0;
    std::array<double, channels> centers = {};
};

std::vector<double> variancesOf(const std::vector<Pyramid> &pilot)
{
    std::vector<double> variances(Pyramid::pixelCount, leastVariance);
    const double count = static_cast<double>(pilot.size());
    for (int channel = 0; channel < channels; ++channel) {
        std::vector<int> sums(Pyramid::pixelCount);
        std::vector<int> squares(Pyramid::pixelCount);
        for (const Pyramid &pyramid : pilot) {
            for (int pixel = 0; pixel < Pyramid::pixelCount; ++pixel) {
                const int value = channelOf(pyramid.pixels[pixel], channel);
                sums[pixel] += value;
                squares[pixel] += value * value;
            }
        }
        for (int pixel = 0; pixel < Pyramid::pixelCount; ++pixel) {
            variances[pixel] += squares[pixel] / count - std::pow(sums[pixel] / count, 2);
        }
    }
    return variances;
}

std::vector<Probe> drawProbes(const std::vector<Pyramid> &pilot, int count, PixelChoice choice, Random random)
{
    const std::vector<double> &weights = Pyramid::weights();
    std::vector<double> odds = choice == PixelChoice::Uniform ? std::vector<double>(weights.size(), 1) : weights;
    if (choice == PixelChoice::ByVariance) {
        std::ranges::transform(odds, variancesOf(pilot), odds.begin(), std::multiplies());
    }
    std::vector<double> cumulative(odds.size());
    std::partial_sum(odds.begin(), odds.end(), cumulative.begin());

    std::vector<Probe> probes;
    probes.reserve(count);
    for (int index = 0; index < count; ++index) {
        // One draw from each equal share of the odds: the same distribution as independent draws, without their clumps.
        const double share = choice == PixelChoice::ByVariance ? (index + random.uniform()) / count : random.uniform();
        const auto found = std::lower_bound(cumulative.begin(), cumulative.end() - 1, share * cumulative.back());
        const int pixel = static_cast<int>(found - cumulative.begin());
        probes.push_back({pixel, weights[pixel] * cumulative.back() / (odds[pixel] * count)});
    }
    return probes;
}

/// Scales the probes so that the pilot's values just fit a byte, and returns what a step then stands for.
double fitToBytes(std::vector<Probe> &probes, const std::vector<Pyramid> &pilot)
{
    double widest = 0;
    for (Probe &probe : probes) {
        for (int channel = 0; channel < channels; ++channel) {
            int least = 255;
            int most = 0;
            for (const Pyramid &pyramid : pilot) {
                least = std::min(least, channelOf(pyramid.pixels[probe.pixel], channel));
                most = std::max(most, channelOf(pyramid.pixels[probe.pixel], channel));
            }
            probe.centers[channel] = (least + most) / 2.0;
            widest = std::max(widest, (most - least + 1) * probe.gain);
        }
    }
    const double unit = widest / 255;
    for (Probe &probe : probes) {
        probe.gain /= unit;
    }
    return unit;
}

int wholeBlocks(int count)
{
    return byteBlock * ((count + byteBlock - 1) / byteBlock);
}

/// The coordinate that each further byte of a signature holds. One is repeated until its bytes add up to its length.
std::vector<int> coordinateBytes(const std::vector<double> &lengths, double unit)
{
    // Pictures that hardly differ have a tiny unit, and are outweighed by far fewer bytes than it asks for.
    constexpr double mostBytes = 4096;
    const double perLength = std::min(1 / (255 * unit), mostBytes / std::reduce(lengths.begin(), lengths.end(), 1.0));
    std::vector<int> coordinates;
    for (int index = 0; index < std::ssize(lengths); ++index) {
        coordinates.insert(coordinates.end(), std::lround(lengths[index] * perLength), index);
    }
    return coordinates;
}

void sign(const Pyramid &pyramid, const std::vector<Probe> &probes, std::uint8_t *bytes)
{
    for (const Probe &probe : probes) {
        for (int channel = 0; channel < channels; ++channel) {
            const double value = 128 + (channelOf(pyramid.pixels[probe.pixel], channel) - probe.centers[channel]) * probe.gain;
            *bytes++ = static_cast<std::uint8_t>(std::clamp(value, 0.0, 255.0));
        }
    }
}

}

std::vector<Point> samplePoints(int dimensions, int count, Seed seed)
{
    Random random(seed);
    std::vector<Point> points(count, Point(dimensions));
    for (Point &point : points) {
        std::ranges::generate(point, [&] { return random.uniform(); });
    }
    return points;
}

Signatures::Signatures(const Procedure &procedure, std::span<const Point> points, int pixels, Seed seed, const Job &job, PixelChoice choice)
{
    const int total = static_cast<int>(points.size());
    const int pilotCount = std::min(total, pilotSamples);
    const double pilotShare = static_cast<double>(pilotCount) / total;
    std::vector<Pyramid> pilot(pilotCount);
    job.part(0, pilotShare).forEach(pilotCount, [&](int sample) { pilot[sample] = Pyramid(procedure, points[sample]); });

    std::vector<Probe> probes = drawProbes(pilot, wholeBlocks(pixels), choice, Random(seed));
    m_unit = fitToBytes(probes, pilot);
    const std::vector<int> coordinates = coordinateBytes(procedure.lengths, m_unit);
    m_length = wholeBlocks(static_cast<int>(channels * probes.size() + coordinates.size()));
    m_bytes.resize(points.size() * m_length);
    const auto add = [&](int sample, const Pyramid &pyramid) {
        std::uint8_t *bytes = &m_bytes[static_cast<size_t>(sample) * m_length];
        sign(pyramid, probes, bytes);
        std::ranges::transform(coordinates, bytes + channels * probes.size(), [&](int index) { return 255 * points[sample][index]; });
    };
    for (int sample = 0; sample < pilotCount; ++sample) {
        add(sample, pilot[sample]);
    }
    job.part(pilotShare, 1).forEach(total - pilotCount, [&](int index) {
        add(pilotCount + index, Pyramid(procedure, points[pilotCount + index]));
    });
}

int Signatures::distance(const std::uint8_t *one, const std::uint8_t *other) const
{
    return byteDistance(one, other, m_length);
}

}
