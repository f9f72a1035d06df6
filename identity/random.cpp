// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/random.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace Scenery
{

Seed hash(std::string_view bytes, Seed parent)
{
    return XXH3_64bits_withSeed(bytes.data(), bytes.size(), parent);
}

Seed derive(Seed parent, std::uint64_t slot)
{
    // Little-endian on every machine.
    std::array<unsigned char, 16> bytes;
    for (int at = 0; at < 8; ++at) {
        bytes[at] = static_cast<unsigned char>(parent >> (8 * at));
        bytes[8 + at] = static_cast<unsigned char>(slot >> (8 * at));
    }
    return XXH3_64bits(bytes.data(), bytes.size());
}

double Random::normal()
{
    const double radius = std::sqrt(-2 * std::log(1 - uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
}

int Random::weighted(std::span<const double> weights)
{
    double rest = uniform() * std::accumulate(weights.begin(), weights.end(), 0.0);
    int chosen = 0;
    for (int index = 0; index < std::ssize(weights) && rest >= 0; ++index) {
        if (weights[index] > 0) {
            chosen = index;
            rest -= weights[index];
        }
    }
    return chosen;
}

}
