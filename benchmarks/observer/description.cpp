// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/observer/description.h"

#include <algorithm>
#include <complex>
#include <numbers>

namespace Scenery::Bench
{
namespace
{

using Vector = std::vector<float>;
constexpr int side = Glimpse::side;
constexpr int directions = 6;

Lab at(const Glimpse &seen, int x, int y)
{
    return seen.pixels[std::clamp(y, 0, side - 1) * side + std::clamp(x, 0, side - 1)];
}

Glimpse blurred(const Glimpse &seen, int reach)
{
    Glimpse result = {};
    for (int index = 0; index < side * side; ++index) {
        for (int dy = -1; dy <= 1; ++dy) {
            for (int dx = -1; dx <= 1; ++dx) {
                const Lab near = at(seen, index % side + dx * reach, index / side + dy * reach);
                const double weight = (2 - std::abs(dx)) * (2 - std::abs(dy)) / 16.0;
                Lab &sum = result.pixels[index];
                sum = {sum.l + near.l * weight, sum.a + near.a * weight, sum.b + near.b * weight};
            }
        }
    }
    return result;
}

/// The square root makes a histogram's distance that of Hellinger, in which small bins count too.
Vector rooted(Vector values)
{
    std::ranges::transform(values, values.begin(), [](float value) { return std::sqrt(value); });
    return values;
}

Vector layout(const Glimpse &coarse)
{
    Vector values;
    for (int y = 1; y < side; y += 3) {
        for (int x = 1; x < side; x += 3) {
            const Lab lab = at(coarse, x, y);
            values.insert(values.end(), {static_cast<float>(lab.l), static_cast<float>(lab.a), static_cast<float>(lab.b)});
        }
    }
    return values;
}

Vector palette(const Glimpse &seen)
{
    constexpr int bins = 7;
    Vector values(bins * bins * bins);
    for (const Lab &lab : seen.pixels) {
        const std::array place = {(lab.l - 10) / 16, lab.a / 25 + 3, lab.b / 25 + 3};
        for (int corner = 0; corner < 8; ++corner) {
            int bin = 0;
            double weight = 1;
            for (int axis = 0; axis < 3; ++axis) {
                const double position = std::clamp(place[axis], 0.0, bins - 1.001);
                const int cell = static_cast<int>(position) + (corner >> axis & 1);
                bin = bin * bins + cell;
                weight *= 1 - std::abs(position - cell);
            }
            values[bin] += static_cast<float>(weight);
        }
    }
    return rooted(values);
}

/// A histogram of edge directions for each of @p cells by @p cells regions.
Vector edges(const Glimpse &seen, int reach, int cells)
{
    Vector values(cells * cells * directions);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            // Squared gradients add up over the channels, whatever their signs.
            std::complex<double> doubled;
            for (const auto channel : {&Lab::l, &Lab::a, &Lab::b}) {
                const std::complex slope(at(seen, x + reach, y).*channel - at(seen, x - reach, y).*channel,
                                         at(seen, x, y + reach).*channel - at(seen, x, y - reach).*channel);
                doubled += slope * slope;
            }
            const double position = (std::arg(doubled) / (2 * std::numbers::pi) + 1) * directions;
            const int below = static_cast<int>(position);
            const double strength = std::sqrt(std::sqrt(std::norm(doubled)));
            const int first = (y * cells / side * cells + x * cells / side) * directions;
            values[first + below % directions] += static_cast<float>(strength * (below + 1 - position));
            values[first + (below + 1) % directions] += static_cast<float>(strength * (position - below));
        }
    }
    return rooted(values);
}

Vector rings(const Glimpse &soft)
{
    constexpr int count = 4;
    constexpr int harmonics = 8;
    std::array<std::array<std::complex<double>, harmonics + 3>, count> sums = {};
    std::array<int, count> pixels = {};
    for (int index = 0; index < side * side; ++index) {
        const int row = index / side;
        const std::complex offset(index % side + 0.5 - side / 2.0, row + 0.5 - side / 2.0);
        const double radius = std::sqrt(std::norm(offset));
        const int ring = std::min(static_cast<int>(radius * 2 * count / side), count - 1);
        const Lab lab = soft.pixels[index];
        std::complex<double> wave = lab.l - 100;
        for (int harmonic = 0; harmonic <= harmonics; ++harmonic, wave *= offset / radius) {
            sums[ring][harmonic] += wave;
        }
        sums[ring][harmonics + 1] += lab.a;
        sums[ring][harmonics + 2] += lab.b;
        ++pixels[ring];
    }
    Vector values;
    for (int ring = 0; ring < count; ++ring) {
        for (int term = 0; term < harmonics + 3; ++term) {
            const bool mean = term == 0 || term > harmonics;
            values.push_back(static_cast<float>((mean ? sums[ring][term].real() : 2 * std::abs(sums[ring][term])) / pixels[ring]));
        }
    }
    return values;
}

}

const char *nameOf(Feature feature)
{
    constexpr std::array names = {"layout", "palette", "edges", "rings", "texture"};
    return names[static_cast<int>(feature)];
}

Description describe(const Glimpse &seen)
{
    const Glimpse soft = blurred(seen, 1);
    const Glimpse coarse = blurred(soft, 2);
    Vector texture = edges(seen, 1, 1);
    for (const Vector &scale : {edges(soft, 2, 1), edges(coarse, 4, 1)}) {
        texture.insert(texture.end(), scale.begin(), scale.end());
    }
    return {layout(coarse), palette(seen), edges(soft, 1, 2), rings(soft), texture};
}

}
