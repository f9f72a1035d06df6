// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/raster.h"

#include <array>
#include <complex>
#include <functional>

namespace Scenery
{

/**
 * How far a flow has carried a Gabor noise, all over a picture. The kernels move, but their stripes keep wavelength and direction.
 *
 * A flow ends by shredding any set of kernels. So a drift can have two layers, of which one takes over from the other.
 */
class GaborDrift
{
public:
    struct Layer {
        /// Layers of different numbers have unrelated kernels. Those of layer 0 are the ones of the noise at rest.
        int number = 0;
        /// The squares of the weights must add up to 1.
        double weight = 1;
    };
    /// How far the kernels at a point have come, with x as the real part. All is in pixels, and y points down.
    using Shift = std::function<std::complex<double>(std::complex<double> point)>;
    /// A half of the kernel's Carriage.
    using Half = std::array<float, 3>;

    explicit GaborDrift(PixelSize size);

    /// @p shift must be smooth: it is only asked at every 16th pixel.
    void addLayer(Layer layer, const Shift &shift);

    PixelSize size() const
    {
        return m_size;
    }
    const std::vector<Layer> &layers() const
    {
        return m_layers;
    }
    /// Two for each point, row by row and layer by layer.
    const std::vector<Half> &halves() const
    {
        return m_halves;
    }
    int rowLength() const
    {
        return 2 * m_points.width;
    }
    int rowsPerLayer() const
    {
        return m_points.height;
    }

private:
    PixelSize m_size;
    PixelSize m_points;
    std::vector<Layer> m_layers;
    std::vector<Half> m_halves;
};

}
