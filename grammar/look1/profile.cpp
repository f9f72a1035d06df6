// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/profile.h"

#include "support/fft.h"

#include <complex>

namespace Scenery::Grammar
{
namespace
{

enum Fold { Unfolded, Lobed, Pointed };

constexpr int samples = Profile::samples;
using Series = std::array<double, samples>;

/// cos(pi * step / samples), for any step that is not negative.
double cosine(int step)
{
    static const auto cosines = [] {
        std::array<double, 2 * samples> values;
        for (int index = 0; index < std::ssize(values); ++index) {
            values[index] = std::cos(pi * index / samples);
        }
        return values;
    }();
    return cosines[step % cosines.size()];
}

Series fourierSeries(const ProfileTable &table, Dice &dice, int finest)
{
    const int coefficients = 2 * dice.whole(table.coefficientPairs) + 1;
    const auto fold = static_cast<Fold>(dice.pick("fold", table.folds));
    Series series = {};
    for (int index = 0; index < coefficients; ++index) {
        const double amplitude = dice.random().uniform(-1, 1) / (index + 1);
        // Harmonic 1 only moves an outline, so the series starts at 2. Folding doubles the lobes, so it halves the harmonics.
        const int harmonic = index + 2;
        for (int at = 0; at <= samples / 2 && harmonic <= finest; ++at) {
            series[at] += amplitude * cosine(at * harmonic * (fold == Unfolded ? 2 : 1));
        }
    }
    for (int at = 0; at <= samples / 2; ++at) {
        const double folded = fold == Unfolded ? series[at] : std::abs(series[at]) * (fold == Lobed ? 1 : -1);
        series[at] = series[(samples - at) % samples] = folded;
    }
    return series;
}

Series filteredNoise(const ProfileTable &table, Dice &dice, int finest, bool symmetric)
{
    std::array<float, samples> noise;
    std::array<std::complex<float>, samples / 2 + 1> spectrum;
    auto *const bins = reinterpret_cast<fftwf_complex *>(spectrum.data());
    // Unaligned plans use no SIMD, so they round alike on every processor.
    static const FftPlan forward =
        makeFftPlan([&](unsigned flags) { return fftwf_plan_dft_r2c_1d(samples, noise.data(), bins, flags | FFTW_UNALIGNED); });
    static const FftPlan back =
        makeFftPlan([&](unsigned flags) { return fftwf_plan_dft_c2r_1d(samples, bins, noise.data(), flags | FFTW_UNALIGNED); });

    const double falloff = dice.real(table.exponent);
    std::ranges::generate(noise, [&] { return static_cast<float>(dice.random().uniform(-1, 1)); });
    fftwf_execute_dft_r2c(forward.get(), noise.data(), bins);
    for (int harmonic = 0; harmonic < std::ssize(spectrum); ++harmonic) {
        spectrum[harmonic] *= harmonic >= 2 && harmonic <= finest ? static_cast<float>(std::pow(harmonic, -falloff)) : 0;
        if (symmetric) {
            spectrum[harmonic].imag(0);
        }
    }
    fftwf_execute_dft_c2r(back.get(), bins, noise.data());

    Series series;
    std::ranges::copy(noise, series.begin());
    return series;
}

}

Profile drawProfile(const ProfileTable &table, Dice &dice, int finest, bool mustBeSymmetric)
{
    const bool regular = dice.chance(table.fourier);
    const double least = dice.real(table.waist);
    const Series series = regular ? fourierSeries(table, dice, finest) : filteredNoise(table, dice, finest, mustBeSymmetric);

    Profile profile;
    profile.symmetric = regular || mustBeSymmetric;
    const auto range = std::ranges::minmax(series);
    std::ranges::transform(series, profile.radii.begin(),
                           [&](double value) { return least + (1 - least) * (value - range.min) / std::max(range.max - range.min, 1e-9); });
    return profile;
}

}
