// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/volumes/volumedata.h"

#include <cmath>

namespace Scenery
{

/// How a file's axes, the fastest first, lie along a volume's.
struct VoxelOrder {
    std::array<int, 3> axes{0, 1, 2};
    std::array<bool, 3> reversed{};

    /// Takes something for each of the file's axes to the volume's order.
    template<typename Value>
    std::array<Value, 3> arranged(const std::array<Value, 3> &ofFile) const
    {
        std::array<Value, 3> ofVolume{};
        for (int axis = 0; axis < 3; ++axis) {
            ofVolume[axes[axis]] = ofFile[axis];
        }
        return ofVolume;
    }

    /// Puts one of the file's slices in its place. What a float cannot hold is a gap.
    void store(VolumeData &volume, int slice, const std::vector<double> &values) const
    {
        const Extent &extent = volume.extent;
        const std::array<qsizetype, 3> strides{1, extent[0], qsizetype{extent[0]} * extent[1]};
        const auto offset = [&](int axis, int place) {
            return strides[axes[axis]] * (reversed[axis] ? extent[axes[axis]] - 1 - place : place);
        };
        auto value = values.begin();
        for (int row = 0; row < extent[axes[1]]; ++row) {
            float *first = &volume.values[offset(2, slice) + offset(1, row)];
            for (int column = 0; column < extent[axes[0]]; ++column, ++value) {
                first[offset(0, column)] = std::abs(*value) <= std::numeric_limits<float>::max() ? static_cast<float>(*value) : NAN;
            }
        }
    }
};

}
