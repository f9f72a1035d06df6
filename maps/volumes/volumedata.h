// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/netcdffile.h"
#include "maps/grids/progress.h"
#include "textures/gabor/surface.h"

namespace Scenery
{

constexpr qsizetype maxVolumeVoxels = 1 << 26;
constexpr qsizetype maxVolumeSide = 4096;

/// A number for each voxel. x points east or to the patient's right, y north or to the front, and z up.
struct VolumeData {
    /// What the file tells of x, y and z.
    enum class Directions { None, Compass, Patient };

    /// Where it came from, for messages.
    QString name;
    /// For the legend.
    QString title;
    QString units;
    Extent extent{};
    std::array<double, 3> spacing{1, 1, 1};
    /// Of the spacing. Empty if the file has no one unit for all three axes, and voxels are taken as cubes.
    QString lengthUnit;
    /// The coordinates of the first voxel, if the file has them.
    std::optional<std::array<double, 3>> origin;
    Directions directions = Directions::None;
    /// Sentences for the legend, on what the picture does not show as one would think.
    QStringList remarks;
    /// A gap is NaN.
    std::vector<float> values;
    QStringList warnings;

    /// Makes room for the values. Throws Error if a side or the whole is beyond its limit.
    void allocate(const std::array<qint64, 3> &sides);
    /// The least and the greatest value. Throws Error if there is none.
    std::array<double, 2> range() const;
};

struct VolumeChoice {
    /// Counted from 0. It picks from a file that has several volumes.
    int frame = 0;
    /// Whether time may be one of the three axes.
    bool allowsTime = false;
};

/// A NIfTI file, which is known by its ending, or a variable in a NetCDF file. Throws Error.
VolumeData readVolume(const GridAddress &address, const VolumeChoice &choice = {}, const ProgressListener &progress = ignoreProgress);

/// Throws Error, with the difference, unless both have the same voxels.
void requireSameVoxels(const VolumeData &one, const VolumeData &other);

}
