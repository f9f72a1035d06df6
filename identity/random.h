// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace Scenery
{

using Seed = std::uint64_t;

/// XXH3 of the bytes, keyed by @p parent.
Seed hash(std::string_view bytes, Seed parent = 0);

/// The seed of a parent's numbered slot. Slots are independent of each other and of the parent's own stream.
Seed derive(Seed parent, std::uint64_t slot);

/**
 * A SplitMix64 stream and its distributions.
 *
 * The standard library's distributions differ between implementations, and pictures must not.
 * C++ leaves the order of a call's arguments open, so never draw twice in one call or one arithmetic expression.
 */
class Random
{
public:
    explicit Random(Seed seed)
        : m_state(seed)
    {
    }

    std::uint64_t next()
    {
        std::uint64_t bits = m_state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// In [0, 1).
    double uniform()
    {
        return static_cast<double>(next() >> 11) * 0x1p-53;
    }

    double uniform(double low, double high)
    {
        return low + (high - low) * uniform();
    }

    /// From @p low to @p high, both included.
    int integer(int low, int high)
    {
        return low + static_cast<int>(uniform() * (high - low + 1));
    }

    bool chance(double probability)
    {
        return uniform() < probability;
    }

    /// With mean 0 and standard deviation 1.
    double normal();

    /// An index into @p weights, each as likely as its weight. At least one weight must be positive.
    int weighted(std::span<const double> weights);

private:
    std::uint64_t m_state;
};

}
