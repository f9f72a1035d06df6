// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"
#include "textures/preview/procedure.h"

namespace Scenery::Preview
{

/// @p count points, drawn evenly. Any run of them is an even sample too.
std::vector<Point> samplePoints(int dimensions, int count, Seed seed);

/// Where in the pyramid a signature's pixels are drawn.
enum class PixelChoice {
    /// In proportion to how much a pixel varies among the samples, and to its weight.
    ByVariance,
    /// For comparison: by weight alone, and without regard to anything.
    ByWeight,
    Uniform,
};

/**
 * A few pixels of each sample's pyramid, the same ones for all, from which exactDistance() is estimated.
 *
 * Each is stored already divided by the chance of its being drawn, in 8 bits. So the importance sampling estimate is
 * a plain sum of absolute differences of bytes, which processors have an instruction for. The coordinates follow, if the
 * procedure gives them lengths.
 */
class Signatures
{
public:
    /// @p pixels is rounded up to a multiple of 64.
    Signatures(const Procedure &procedure, std::span<const Point> points, int pixels, Seed seed, const Job &job = {},
               PixelChoice choice = PixelChoice::ByVariance);

    int count() const
    {
        return static_cast<int>(m_bytes.size() / m_length);
    }

    /// In bytes.
    int length() const
    {
        return m_length;
    }

    const std::uint8_t *operator[](int sample) const
    {
        return &m_bytes[static_cast<size_t>(sample) * m_length];
    }

    /// In steps of unit().
    int distance(const std::uint8_t *one, const std::uint8_t *other) const;

    int distance(int one, int other) const
    {
        return distance((*this)[one], (*this)[other]);
    }

    /// The exactDistance() for which a distance() of 1 stands.
    double unit() const
    {
        return m_unit;
    }

private:
    int m_length = 0;
    double m_unit = 1;
    std::vector<std::uint8_t> m_bytes;
};

}
