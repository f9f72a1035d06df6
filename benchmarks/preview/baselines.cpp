// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/preview/baselines.h"

#include <algorithm>
#include <array>
#include <climits>
#include <cmath>
#include <numeric>

namespace Scenery::Bench
{
namespace
{

using Preview::Signatures;
using Vector = std::vector<double>;

constexpr int somEpochs = 20;
/// The neighbourhood's standard deviation ends at this many cells, where it hardly binds any more.
constexpr double somLastSigma = 0.4;
constexpr int powerIterations = 200;

int argMin(int count, const std::function<int(int)> &cost)
{
    std::pair best(INT_MAX, 0);
    for (int index = 0; index < count; ++index) {
        best = std::min(best, {cost(index), index});
    }
    return best.second;
}

void trainEpoch(const Signatures &signatures, PixelSize grid, double sigma, std::vector<std::vector<std::uint8_t>> &models)
{
    const int cells = static_cast<int>(models.size());
    std::vector sums(cells, std::vector<float>(signatures.length()));
    std::vector<int> counts(cells);
    for (int sample = 0; sample < signatures.count(); ++sample) {
        const int cell = argMin(cells, [&](int index) { return signatures.distance(signatures[sample], models[index].data()); });
        std::transform(sums[cell].begin(), sums[cell].end(), signatures[sample], sums[cell].begin(), std::plus());
        ++counts[cell];
    }
    for (int cell = 0; cell < cells; ++cell) {
        std::vector<float> mean(signatures.length());
        float total = 0;
        for (int other = 0; other < cells; ++other) {
            const int down = cell / grid.width - other / grid.width;
            const double reach = std::hypot(cell % grid.width - other % grid.width, down) / sigma;
            if (const auto weight = static_cast<float>(std::exp(-reach * reach / 2)); reach < 4) {
                std::ranges::transform(mean, sums[other], mean.begin(), [weight](float sum, float part) { return sum + weight * part; });
                total += weight * counts[other];
            }
        }
        if (total > 0) {
            std::ranges::transform(mean, models[cell].begin(), [total](float sum) { return std::lrint(sum / total); });
        }
    }
}

double dot(const Vector &one, const Vector &other)
{
    return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

/// The two leading eigenvectors of the doubly centred squared distances: classical scaling, up to each axis's length.
std::array<Vector, 2> scale(const Signatures &signatures, const std::vector<int> &samples)
{
    const size_t count = samples.size();
    std::vector squares(count, Vector(count));
    for (size_t index = 0; index < count * count; ++index) {
        squares[index / count][index % count] = std::pow(signatures.distance(samples[index / count], samples[index % count]), 2);
    }
    std::vector<Vector> found = {Vector(count, 1 / std::sqrt(count))};
    Random random(0);
    while (found.size() < 3) {
        Vector axis(count);
        std::ranges::generate(axis, [&] { return random.normal(); });
        for (int iteration = 0; iteration < powerIterations; ++iteration) {
            Vector next(count);
            std::ranges::transform(squares, next.begin(), [&](const Vector &row) { return -dot(row, axis); });
            // Taking out the constant vector is the centring.
            for (const Vector &known : found) {
                std::ranges::transform(next, known, next.begin(), [part = dot(next, known)](double a, double b) { return a - part * b; });
            }
            std::ranges::transform(next, axis.begin(), [norm = std::sqrt(dot(next, next))](double value) { return value / norm; });
        }
        found.push_back(axis);
    }
    return {found[1], found[2]};
}

/// Fills the rectangle of @p size cells that starts at @p corner.
void split(std::span<int> items, const std::array<Vector, 2> &axes, PixelSize size, int *corner, int stride)
{
    if (items.size() == 1) {
        *corner = items.front();
        return;
    }
    const bool across = size.width >= size.height;
    std::ranges::sort(items, {}, [&](int item) { return axes[across ? 0 : 1][item]; });
    const PixelSize first = across ? PixelSize{size.width / 2, size.height} : PixelSize{size.width, size.height / 2};
    const PixelSize second = across ? PixelSize{size.width - first.width, size.height} : PixelSize{size.width, size.height - first.height};
    split(items.first(first.width * first.height), axes, first, corner, stride);
    split(items.last(second.width * second.height), axes, second, corner + (across ? first.width : first.height * stride), stride);
}

}

std::vector<int> plainSelfOrganizingMap(const Signatures &signatures, PixelSize grid)
{
    std::vector<std::vector<std::uint8_t>> models(grid.width * grid.height);
    for (int cell = 0; cell < std::ssize(models); ++cell) {
        models[cell].assign(signatures[cell], signatures[cell] + signatures.length());
    }
    const double firstSigma = std::max(grid.width, grid.height) / 3.0;
    for (int epoch = 0; epoch < somEpochs; ++epoch) {
        trainEpoch(signatures, grid, firstSigma * std::pow(somLastSigma / firstSigma, epoch / (somEpochs - 1.0)), models);
    }
    std::vector<int> cells;
    std::vector<bool> taken(signatures.count());
    for (const auto &model : models) {
        cells.push_back(argMin(signatures.count(), [&](int sample) {
            return taken[sample] ? INT_MAX : signatures.distance(model.data(), signatures[sample]);
        }));
        taken[cells.back()] = true;
    }
    return cells;
}

std::vector<int> farthestPointsOnGrid(const Signatures &signatures, PixelSize grid)
{
    std::vector<int> chosen;
    std::vector<int> room(signatures.count(), INT_MAX);
    while (std::ssize(chosen) < grid.width * grid.height) {
        chosen.push_back(static_cast<int>(std::ranges::max_element(room) - room.begin()));
        for (int sample = 0; sample < signatures.count(); ++sample) {
            room[sample] = std::min(room[sample], signatures.distance(sample, chosen.back()));
        }
    }
    std::vector<int> items(chosen.size());
    std::iota(items.begin(), items.end(), 0);
    std::vector<int> cells(chosen.size());
    split(items, scale(signatures, chosen), grid, cells.data(), grid.width);
    std::ranges::transform(cells, cells.begin(), [&](int item) { return chosen[item]; });
    return cells;
}

}
