// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gabor/drift.h"

#include "textures/gabor/gaborsimd.h"

#include <algorithm>

namespace Scenery
{

GaborDrift::GaborDrift(PixelSize size)
    : m_size(size)
    , m_points{size.width / driftPitch + 2, size.height / driftPitch + 2}
{
}

void GaborDrift::addLayer(Layer layer, const Shift &shift)
{
    // Where a flow folds over, no wave can make up for it.
    constexpr double leastDeterminant = 0.2;
    // With a point more on every side, for the differences.
    const int stride = m_points.width + 2;
    std::vector<std::complex<double>> shifts;
    for (int row = -1; row <= m_points.height; ++row) {
        for (int column = -1; column <= m_points.width; ++column) {
            shifts.push_back(shift({column * driftPitch + 0.5, row * driftPitch + 0.5}));
        }
    }
    const auto half = [](double x, double y, double z) {
        return Half{static_cast<float>(x), static_cast<float>(y), static_cast<float>(z)};
    };
    for (int row = 1; row <= m_points.height; ++row) {
        for (int column = 1; column <= m_points.width; ++column) {
            const std::complex<double> *here = &shifts[row * stride + column];
            // What a step to the right and a step down are among the kernels. The halves hold the inverse.
            const auto right = std::complex(1.0, 0.0) - (here[1] - here[-1]) / (2.0 * driftPitch);
            const auto down = std::complex(0.0, 1.0) - (here[stride] - here[-stride]) / (2.0 * driftPitch);
            const double determinant = std::max(right.real() * down.imag() - down.real() * right.imag(), leastDeterminant);
            m_halves.push_back(half(down.imag() / determinant, -down.real() / determinant, here->real()));
            m_halves.push_back(half(-right.imag() / determinant, right.real() / determinant, here->imag()));
        }
    }
    m_layers.push_back(layer);
}

}
