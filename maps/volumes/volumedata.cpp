// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/volumes/volumedata.h"

#include "maps/fileformat.h"
#include "maps/grids/units.h"
#include "maps/volumes/niftifile.h"
#include "maps/volumes/voxelorder.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// A regular grid of longitudes and latitudes, and for each of its cells the nearest one of a curvilinear grid, or -1.
std::pair<Grid, std::vector<qsizetype>> straightened(const Grid &grid)
{
    const double proportion = grid.proportion().value_or(1);
    const double rows = std::sqrt(grid.columns.size * grid.rows.size / proportion);
    const auto sideOf = [](double cells) { return static_cast<qsizetype>(std::clamp<double>(std::round(cells), 2, maxVolumeSide)); };
    const Bounds bounds = grid.bounds();
    Grid regular{Axis::even(sideOf(rows * proportion), bounds.left, bounds.right), Axis::even(sideOf(rows), bounds.top, bounds.bottom), {}};
    regular.columns.role = Axis::Role::Longitude;
    regular.rows.role = Axis::Role::Latitude;
    std::vector<qsizetype> sources;
    for (const std::complex<float> place : grid.mesh->placesIn(bounds, regular.size())) {
        const auto cellAt = [](float at, const Axis &axis) { return std::clamp<qsizetype>(at, 0, axis.size - 1); };
        sources.push_back(
            std::isnan(place.real()) ? -1 : cellAt(place.imag(), grid.rows) * grid.columns.size + cellAt(place.real(), grid.columns));
    }
    return {regular, sources};
}

/// Sets the volume's size, spacing and origin.
VoxelOrder placeAlong(VolumeData &volume, const std::array<Axis, 3> &axes)
{
    VoxelOrder order;
    std::array<double, 3> origin{};
    std::array<std::optional<double>, 3> spacing;
    for (int i = 0; i < 3; ++i) {
        order.reversed[i] = axes[i].falls() != axes[i].isPositiveDown;
        origin[i] = axes[i].values.empty() ? 0 : order.reversed[i] ? axes[i].values.back() : axes[i].values.front();
        spacing[i] = axes[i].values.empty() ? std::nullopt : convertUnits(axes[i].spacing(), axes[i].units, axes[0].units);
        if (!axes[i].isEven(0.5)) {
            volume.warnings << i18n("“%1”: the cells along %2 differ in size, but are drawn alike", volume.name, axes[i].name);
        }
    }
    if (std::ranges::none_of(axes, [](const Axis &axis) { return axis.values.empty(); })) {
        volume.origin = origin;
    }
    const bool isGeographic = axes[0].isLongitude() && axes[1].isLatitude();
    if (!isGeographic && std::ranges::all_of(spacing, [](std::optional<double> side) { return side > 0; })) {
        std::ranges::transform(spacing, volume.spacing.begin(), [](std::optional<double> side) { return side.value_or(1); });
        volume.lengthUnit = axes[0].units.isEmpty() ? i18n("units of the axes") : axes[0].units;
    }
    volume.directions = isGeographic ? VolumeData::Directions::Compass : VolumeData::Directions::None;
    volume.allocate({axes[0].size, axes[1].size, axes[2].size});
    return order;
}

VolumeData readNetCdfVolume(const NetCdfVariable &variable, const VolumeChoice &choice, const ProgressListener &progress)
{
    const Layout &layout = variable.layout;
    if (layout.others.size() > 2) {
        throw Error(i18n("“%1” has %2 axes, and a volume may have at most 4", variable.address, layout.others.size() + 2));
    }
    const bool hasFrames = layout.others.size() == 2;
    VolumeData volume;
    volume.name = variable.address;
    volume.units = variable.units;
    volume.warnings = layout.warnings;
    if (const qsizetype frames = hasFrames ? layout.others[0].size : 1; choice.frame >= frames) {
        throw UsageError(i18np("“%2” has only one frame", "“%2” has only %1 frames", frames, volume.name));
    }
    QStringList titles = hasFrames ? QStringList{variable.title, layout.others[0].describe(choice.frame)} : QStringList{variable.title};
    std::ranges::transform(layout.fixed, std::back_inserter(titles), [](const Axis &axis) { return axis.describe(0); });
    volume.title = titles.join(", "_L1);

    const auto [grid, sources] = layout.grid.mesh ? straightened(layout.grid) : std::pair{layout.grid, std::vector<qsizetype>()};
    const std::array axes{grid.columns, grid.rows, layout.others.back()};
    if (const auto *time = std::ranges::find(axes, Axis::Role::Time, &Axis::role); time != axes.end()) {
        if (!choice.allowsTime) {
            throw Error(i18n("“%1” is no volume, because its axis %2 is time; --time-as-height draws it as one", volume.name, time->name));
        }
        volume.remarks << i18n("One axis is time: %1.", time->describeExtent());
    }
    const VoxelOrder order = placeAlong(volume, axes);
    for (int slice = 0; slice < axes[2].size; ++slice) {
        progress(slice, axes[2].size);
        const std::vector<double> plane =
            variable.readPlane(hasFrames ? std::vector<qsizetype>{choice.frame, slice} : std::vector<qsizetype>{slice});
        std::vector<double> moved(sources.size());
        std::ranges::transform(sources, moved.begin(), [&](qsizetype source) { return source < 0 ? NAN : plane[source]; });
        order.store(volume, slice, sources.empty() ? plane : moved);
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

VolumeData readVolume(const GridAddress &address, const VolumeChoice &choice, const ProgressListener &progress)
{
    if (address.variables.size() > 1) {
        throw UsageError(i18n("a volume is one variable, not “%1”", printable(address.variables.join(u','))));
    }
    if (address.variables.isEmpty() && hasNiftiEnding(address.path)) {
        return readNifti(address.path, choice.frame, progress);
    }
    if (!isNetCdf(address.path)) {
        refuseKnownFormat(address.path, i18n("a volume is a NIfTI file with its usual ending, or a NetCDF file"));
    }
    return readNetCdfVolume(NetCdfVariable(address.path, address.variables.value(0), 3), choice, progress);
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
