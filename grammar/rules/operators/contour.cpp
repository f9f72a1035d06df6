// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/operators/contour.h"

namespace Scenery::Grammar::Rules
{
namespace
{

constexpr int harmonicsOfNoise = 12;
constexpr int samplesOfCycle = 4;
constexpr int leastSamples = 12;
constexpr int mostSamples = 96;

}

Contour::Contour(Layout &layout)
    : m_lobes(layout.whole(Lobes))
{
    // Lobes that lean would make a pinwheel.
    const double sines = layout[Symmetric] || m_lobes > 1 ? 0 : 1;
    for (int cycles = 1; cycles <= (layout[Fourier] ? layout.whole(Terms) : harmonicsOfNoise); ++cycles) {
        const auto amplitude = [&](int coefficient) {
            return layout[Fourier] ? layout.random.uniform(-1, 1) / coefficient
                                   : layout.random.normal() * std::pow(cycles, -layout[Exponent] / 2);
        };
        const double cosine = amplitude(2 * cycles);
        m_harmonics.push_back({cosine, sines * amplitude(2 * cycles + 1)});
    }
    double bottom = m_top = wave(0);
    const int samples = 2 * samplesOfCycle * static_cast<int>(m_harmonics.size());
    for (int sample = 1; sample < samples; ++sample) {
        const double value = wave(360.0 * sample / samples / m_lobes);
        bottom = std::min(bottom, value);
        m_top = std::max(m_top, value);
    }
    m_gain = layout[Roughness] / std::max(m_top - bottom, 1e-9);
}

double Contour::wave(double angle) const
{
    const Transform step = Transform::turning(angle * m_lobes);
    Point phase = {1, 0};
    double sum = 0;
    for (const Harmonic &harmonic : m_harmonics) {
        phase = step.turn(phase);
        sum += harmonic.cosine * phase.x + harmonic.sine * phase.y;
    }
    return sum;
}

Point Contour::at(double angle) const
{
    return toward(angle, 1 - (m_top - wave(angle)) * m_gain);
}

double Contour::normalAt(double angle) const
{
    return angleOf(at(angle + 1) - at(angle - 1)) - 90;
}

Path Contour::trace(double from, double to) const
{
    const bool closed = to - from == 360;
    // The same number for each lobe, so that all are alike.
    const int wanted = std::clamp(samplesOfCycle * static_cast<int>(m_harmonics.size()) * m_lobes, leastSamples, mostSamples);
    const int samples = wanted / m_lobes * m_lobes;
    std::vector<Point> points;
    points.reserve(samples + 1);
    for (int sample = 0; sample < samples + (closed ? 0 : 1); ++sample) {
        points.push_back(at(std::lerp(from, to, static_cast<double>(sample) / samples)));
    }
    Path path;
    path.addSpline(points, closed);
    return path;
}

}
