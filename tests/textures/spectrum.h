// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/fft.h"

#include <complex>
#include <numbers>
#include <numeric>
#include <vector>

namespace Scenery::Testing
{

/// What the power spectra of several textures, added up, say about them.
struct Spectrum {
    /// Of each texture, in pixels.
    static constexpr int side = 256;

    /// By the frequency's length, in cycles across the picture.
    std::vector<double> rings = std::vector<double>(side);
    /// The power-weighted sum of the stripes' directions, with their angles doubled.
    std::complex<double> direction;
    double power = 0;

    void add(std::vector<float> plane)
    {
        const double average = std::accumulate(plane.begin(), plane.end(), 0.0) / plane.size();
        const auto window = [](int i) { return std::sin(std::numbers::pi * (i + 0.5) / side); };
        for (int i = 0; i < side * side; ++i) {
            plane[i] = (plane[i] - average) * window(i % side) * window(i / side);
        }
        constexpr int columns = side / 2 + 1;
        std::vector<std::complex<float>> waves(side * columns);
        auto *output = reinterpret_cast<fftwf_complex *>(waves.data());
        fftwf_execute(makeFftPlan([&](unsigned flags) { return fftwf_plan_dft_r2c_2d(side, side, plane.data(), output, flags); }).get());
        for (int i = 1; i < side * columns; ++i) {
            const int x = i % columns;
            const int y = (i / columns + side / 2) % side - side / 2;
            // The transform holds half of the plane, but all of the column x = 0.
            const double share = std::norm(waves[i]) * (x == 0 ? 0.5 : 1);
            rings[std::lround(std::hypot(x, y))] += share;
            direction += std::polar(share, 2 * std::atan2(x, y));
            power += share;
        }
    }

    /// The wavelength around which most power lies, in a band of a quarter of its frequency either way.
    double dominantWavelength() const
    {
        double most = 0;
        double frequency = 0;
        for (int middle = 3; middle < side / 2; ++middle) {
            double sum = 0;
            double moment = 0;
            for (int ring = std::lround(middle * 0.75); ring <= std::lround(middle * 1.25); ++ring) {
                sum += rings[ring];
                moment += rings[ring] * ring;
            }
            if (sum > most) {
                most = sum;
                frequency = moment / sum;
            }
        }
        return side / frequency;
    }

    double degrees() const
    {
        return std::arg(direction) * 90 / std::numbers::pi;
    }
};

}
