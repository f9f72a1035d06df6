// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/rules/operators/operator.h"

namespace Scenery::Grammar::Rules
{

/// The closed outline that the generators shape, inside and path share: a radius for each angle, at most 1.
class Contour
{
public:
    /// These are the first parameters of all three.
    enum { Fourier, Terms, Exponent, Roughness, Lobes, Symmetric, ParameterCount };
    static constexpr auto parameters = std::to_array<ParameterSpec>({
        {"fourier", ParameterSpec::Chance, 1}, // A short Fourier series, or else filtered noise.
        {"terms", ParameterSpec::Whole, 3, 1, 8},
        {"exponent", ParameterSpec::Real, 2, 0, 8}, // The power of the noise falls with this power of the frequency.
        {"roughness", ParameterSpec::Real, 0.6, 0, 0.9}, // How far the nearest point lies within the unit circle.
        {"lobes", ParameterSpec::Whole, 1, 1, 16}, // How often the outline repeats. More than once, it is symmetric.
        {"symmetric", ParameterSpec::Chance, 0},
    });

    /// Those above, and then a generator's own.
    template<std::size_t Count>
    static constexpr auto parametersAnd(const std::array<ParameterSpec, Count> &own)
    {
        std::array<ParameterSpec, ParameterCount + Count> all = {};
        std::ranges::copy(own, std::ranges::copy(parameters, all.begin()).out);
        return all;
    }

    explicit Contour(Layout &layout);

    /// The angle is in degrees, clockwise from up.
    Point at(double angle) const;
    /// The angle of the outward normal there.
    double normalAt(double angle) const;
    /// From one angle to another. It is closed if they are a whole turn apart.
    Path trace(double from, double to) const;

private:
    double wave(double angle) const;

    struct Harmonic {
        double cosine;
        double sine;
    };
    std::vector<Harmonic> m_harmonics;
    int m_lobes;
    double m_top = 0;
    double m_gain = 0;
};

}
