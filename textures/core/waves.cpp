// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/waves.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace Scenery
{

Triple randomDirection(Random &random)
{
    const double z = random.uniform(-1, 1);
    const double angle = random.uniform(0, 2 * std::numbers::pi);
    const double radius = std::sqrt(1 - z * z);
    return {static_cast<float>(radius * std::cos(angle)), static_cast<float>(radius * std::sin(angle)), static_cast<float>(z)};
}

void drawWaves(Random &random, double cycles, std::span<Wave> waves)
{
    // The band is two thirds of an octave wide.
    constexpr double bandRatio = 1.26;
    const double start = random.uniform();
    for (std::size_t i = 0; i < waves.size(); ++i) {
        const double angle = std::numbers::pi * (start + (i + random.uniform()) / waves.size());
        const double length = std::max(0.75, cycles * random.uniform(1 / bandRatio, bandRatio));
        waves[i].cyclesS = std::round(length * std::cos(angle));
        waves[i].cyclesT = std::round(length * std::sin(angle));
        waves[i].phase = random.uniform();
        waves[i].amplitude = randomDirection(random);
    }
}

double normalQuantile(double p)
{
    // Tukey's lambda distribution, which is nearly normal for a lambda of 0.14.
    return std::clamp(4.91 * (std::pow(p, 0.14) - std::pow(1 - p, 0.14)), -2.5, 2.5);
}

}
