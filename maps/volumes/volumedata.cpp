// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/volumes/volumedata.h"

#include "maps/volumes/niftifile.h"
#include "maps/volumes/voxelorder.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <algorithm>

namespace Scenery
{
namespace
{

VolumeData readNetCdfVolume(const NetCdfVariable &variable, int frame, const ProgressListener &progress)
{
    if (variable.axes.size() > 4) {
        throw Error(i18n("“%1” has %2 axes, and a volume may have at most 4", variable.address, variable.axes.size()));
    }
    const bool hasFrames = variable.axes.size() == 4;
    VolumeData volume;
    volume.name = variable.address;
    volume.title = variable.title;
    volume.units = variable.units;
    if (const qsizetype frames = hasFrames ? variable.axes[0].size : 1; frame >= frames) {
        throw UsageError(i18np("“%2” has only one frame", "“%2” has only %1 frames", frames, volume.name));
    }
    if (hasFrames) {
        volume.title = i18nc("a quantity, and its time", "%1, %2", volume.title, variable.axes[0].describe(frame));
    }
    const std::array axes{variable.axes.end()[-1], variable.axes.end()[-2], variable.axes.end()[-3]};
    VoxelOrder order;
    if (axes[0].isLatitude() && axes[1].isLongitude()) {
        order.axes = {1, 0, 2};
    }
    std::array<double, 3> origin{};
    for (int i = 0; i < 3; ++i) {
        order.reversed[i] = axes[i].falls() != axes[i].isPositiveDown;
        origin[i] = axes[i].values.empty() ? 0 : order.reversed[i] ? axes[i].values.back() : axes[i].values.front();
        if (!axes[i].isEven()) {
            volume.warnings << i18n("“%1”: the cells along %2 differ in size, but are drawn alike", volume.name, axes[i].name);
        }
    }
    if (std::ranges::none_of(axes, [](const Axis &axis) { return axis.values.empty(); })) {
        volume.origin = order.arranged(origin);
        if (axes[0].units == axes[1].units && axes[1].units == axes[2].units) {
            volume.spacing = order.arranged<double>({axes[0].spacing(), axes[1].spacing(), axes[2].spacing()});
            volume.lengthUnit = axes[0].units.isEmpty() ? i18n("units of the axes") : axes[0].units;
        }
    }
    volume.allocate(order.arranged<qint64>({axes[0].size, axes[1].size, axes[2].size}));
    for (int slice = 0; slice < axes[2].size; ++slice) {
        progress(slice, axes[2].size);
        order.store(volume, slice, variable.readPlane(hasFrames ? std::vector<qsizetype>{frame, slice} : std::vector<qsizetype>{slice}));
    }
    return volume;
}

}

void VolumeData::allocate(const std::array<qint64, 3> &sides)
{
    const auto [shortest, longest] = std::ranges::minmax(sides);
    if (shortest < 2 || longest > maxVolumeSide || sides[0] * sides[1] * sides[2] > maxVolumeVoxels) {
        throw Error(i18n("“%1” has %2 by %3 by %4 voxels. A volume may have from 2 to %5 a side, and at most %6 in all", name, sides[0],
                         sides[1], sides[2], maxVolumeSide, maxVolumeVoxels));
    }
    std::ranges::copy(sides, extent.begin());
    values.resize(voxelCount(extent));
}

std::array<double, 2> VolumeData::range() const
{
    float least = INFINITY;
    float most = -least;
    for (const float value : values) {
        least = value < least ? value : least;
        most = value > most ? value : most;
    }
    if (least > most) {
        throw Error(i18n("“%1” has nothing but gaps here", name));
    }
    return {least, most};
}

VolumeData readVolume(const GridAddress &address, int frame, const ProgressListener &progress)
{
    if (address.variables.size() > 1) {
        throw UsageError(i18n("a volume is one variable, not “%1”", printable(address.variables.join(u','))));
    }
    if (address.variables.isEmpty() && hasNiftiEnding(address.path)) {
        return readNifti(address.path, frame, progress);
    }
    return readNetCdfVolume(NetCdfVariable(address.path, address.variables.value(0), 3), frame, progress);
}

void requireSameVoxels(const VolumeData &one, const VolumeData &other)
{
    if (one.extent != other.extent) {
        throw Error(i18n("the volumes differ in size: “%1” has %2 by %3 by %4 voxels, and “%5” has %6 by %7 by %8", one.name, one.extent[0],
                         one.extent[1], one.extent[2], other.name, other.extent[0], other.extent[1], other.extent[2]));
    }
    for (int axis = 0; axis < 3 && one.origin && other.origin; ++axis) {
        // By how much the last voxels can lie apart.
        const double apart =
            std::abs((*one.origin)[axis] - (*other.origin)[axis]) + std::abs(one.spacing[axis] - other.spacing[axis]) * one.extent[axis];
        if (apart > one.spacing[axis] / 10) {
            throw Error(i18n("the volumes “%1” and “%2” differ in the coordinates of their voxels", one.name, other.name));
        }
    }
}

}
