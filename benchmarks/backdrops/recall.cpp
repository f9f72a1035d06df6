// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/backdrops/recall.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace Scenery::Bench
{
namespace
{

using Table = std::vector<Numbers>;

/// No impression is trusted to better than this standard deviation, however well it did in practice.
constexpr double leastError = 0.02;

Table joined(const std::vector<Impression> &impressions, std::span<const Cue> used)
{
    Table table(impressions.size());
    for (std::size_t i = 0; i < table.size(); ++i) {
        for (const Cue cue : used) {
            std::ranges::copy(impressions[i][static_cast<int>(cue)], std::back_inserter(table[i]));
        }
    }
    return table;
}

double dot(const Numbers &one, const Numbers &other, std::size_t count)
{
    return std::transform_reduce(one.begin(), one.begin() + count, other.begin(), 0.0);
}

/// The Cholesky factor of the covariance of the errors in practice.
Table errorFactor(const Table &known, const Table &practice)
{
    const std::size_t size = known.front().size();
    Table factor(size, Numbers(size));
    for (std::size_t row = 0; row < size; ++row) {
        for (std::size_t column = 0; column <= row; ++column) {
            double rest = (row == column ? leastError * leastError : 0) - dot(factor[row], factor[column], column);
            for (std::size_t i = 0; i < practice.size(); ++i) {
                rest += (practice[i][row] - known[i][row]) * (practice[i][column] - known[i][column]) / practice.size();
            }
            factor[row][column] = row == column ? std::sqrt(rest) : rest / factor[column][column];
        }
    }
    return factor;
}

/// In the new coordinates, errors are independent and equally large.
Table whitened(Table table, const Table &factor)
{
    for (Numbers &numbers : table) {
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            numbers[i] = (numbers[i] - dot(factor[i], numbers, i)) / factor[i][i];
        }
    }
    return table;
}

}

std::vector<int> picks(const Sightings &sightings, std::span<const Cue> used)
{
    const Table factor = errorFactor(joined(sightings.known, used), joined(sightings.practice, used));
    const Table known = whitened(joined(sightings.known, used), factor);
    std::vector<int> picked;
    Numbers distances(known.size());
    for (const Numbers &trial : whitened(joined(sightings.trials, used), factor)) {
        std::ranges::transform(known, distances.begin(), [&](const Numbers &rival) {
            return std::transform_reduce(trial.begin(), trial.end(), rival.begin(), 0.0, std::plus(),
                                         [](double a, double b) { return (a - b) * (a - b); });
        });
        picked.push_back(std::ranges::min_element(distances) - distances.begin());
    }
    return picked;
}

}
