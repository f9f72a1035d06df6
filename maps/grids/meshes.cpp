// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/meshes.h"

#include "maps/geo/crs.h"
#include "maps/grids/roles.h"
#include "maps/grids/units.h"
#include "support/bytes.h"

#include <KLocalizedString>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// The last two of the variable's kept dimensions that the coordinate has too. A model may repeat its coordinates for each time.
std::optional<std::array<int, 2>> spannedBy(const StoredVariable &coordinate, const StoredVariable &variable, const std::vector<int> &kept)
{
    std::vector<int> spanned;
    std::ranges::copy_if(kept, std::back_inserter(spanned), [&](int index) {
        return coordinate.indexOf(variable.dimensions[index]) >= 0 && roleOf(variable.dimensions[index]) != Axis::Role::Time;
    });
    const auto isForeign = [&](const StoredDimension &dimension) { return dimension.size != 1 && variable.indexOf(dimension) < 0; };
    if (!coordinate.isNumeric() || spanned.size() < 2 || std::ranges::any_of(coordinate.dimensions, isForeign)
        || variable.dimensions[spanned.back()].id == variable.dimensions[spanned.end()[-2]].id) {
        return std::nullopt;
    }
    return std::array{spanned.end()[-2], spanned.back()};
}

qsizetype commonStart(const QString &one, const QString &other)
{
    return std::ranges::mismatch(one, other).in1 - one.begin();
}

/// The coordinates with this role that fit the variable, with those first whose paths begin most like its own.
std::vector<const StoredVariable *> fitting(std::vector<const StoredVariable *> candidates, Axis::Role role, const StoredVariable &variable,
                                            const std::vector<int> &kept)
{
    std::erase_if(candidates, [&](const StoredVariable *each) { return !spannedBy(*each, variable, kept) || roleOf(*each) != role; });
    std::ranges::stable_sort(candidates, std::greater(),
                             [&](const StoredVariable *each) { return commonStart(each->path(), variable.path()); });
    return candidates;
}

}

std::optional<CoordinatePair> findCoordinatePair(const StoredVariable &variable, const std::vector<const StoredVariable *> &listed,
                                                 const std::vector<int> &kept, bool hasOwnDegrees, QStringList &warnings)
{
    std::vector<const StoredVariable *> all;
    if (!hasOwnDegrees) {
        std::ranges::transform(variable.file->variables(), std::back_inserter(all), [](const StoredVariable &each) { return &each; });
    }
    for (const auto &candidates : {listed, all}) {
        const auto longitudes = fitting(candidates, Axis::Role::Longitude, variable, kept);
        const auto latitudes = fitting(candidates, Axis::Role::Latitude, variable, kept);
        if (longitudes.empty() || latitudes.empty()) {
            continue;
        }
        const auto indices = spannedBy(*longitudes.front(), variable, kept);
        if (indices && indices == spannedBy(*latitudes.front(), variable, kept)) {
            if (longitudes.size() > 1) {
                warnings << i18n("the file does not tell which coordinates “%1” has, and %2 and %3 are taken", printable(variable.path()),
                                 printable(longitudes.front()->path()), printable(latitudes.front()->path()));
            }
            return CoordinatePair{longitudes.front(), latitudes.front(), *indices};
        }
    }
    return std::nullopt;
}

std::shared_ptr<const Mesh> meshOfPair(const CoordinatePair &pair, const StoredVariable &variable, const Layout &layout)
{
    // The fields of one picture mostly share their mesh, which takes longer to make than they take to read.
    using Key = std::tuple<FileStamp, QString, QString, int, PlaneOrder>;
    static std::pair<Key, std::weak_ptr<const Mesh>> last;
    const StoredDimension &rows = variable.dimensions[layout.rowIndex];
    const StoredDimension &columns = variable.dimensions[layout.columnIndex];
    const Key key{variable.file->stamp(), pair.longitudes->path(), pair.latitudes->path(), rows.id, layout.order};
    if (auto known = last.second.lock(); known && last.first == key) {
        return known;
    }
    const auto read = [&](const StoredVariable &coordinate) {
        std::vector<double> values = readCoordinates(coordinate, coordinate.indexOf(rows), coordinate.indexOf(columns));
        layout.order.apply(values, layout.grid.size());
        return values;
    };
    auto mesh = std::make_shared<const Mesh>(layout.grid.size(), read(*pair.longitudes), read(*pair.latitudes));
    last = {key, mesh};
    return mesh;
}

std::shared_ptr<const Mesh> meshOfGridMapping(const StoredVariable &variable, const Grid &grid, QStringList &warnings)
{
    const StoredVariable *mapping = variable.file->find(variable.text("grid_mapping").section(u':', 0, 0), variable);
    const QString kind = mapping ? mapping->text("grid_mapping_name") : QString();
    const bool isRotated = kind.startsWith("rotated_"_L1);
    if (!mapping || !grid.columns.hasExtent() || !grid.rows.hasExtent() || !grid.columns.isEastward() || !grid.rows.isNorthward()
        || kind == "latitude_longitude"_L1 || (grid.isGeographic() && !isRotated)) {
        return nullptr;
    }
    const std::optional<double> unit = isRotated || grid.columns.units.isEmpty() ? 1 : convertUnits(1, grid.columns.units, u"m"_s);
    QList<std::pair<QString, QString>> attributes = mapping->attributes();
    for (auto &[name, value] : attributes) {
        value = name.startsWith("false_"_L1) ? QString::number(value.toDouble() * unit.value_or(1), 'g', 17) : value;
    }
    const QString crs = unit ? crsOfGridMapping(attributes) : QString();
    if (crs.isEmpty()) {
        warnings << i18n("the projection “%1” of “%2” is unknown, so it is drawn along its own axes", printable(mapping->name),
                         printable(variable.path()));
        return nullptr;
    }
    return std::make_shared<const Mesh>(grid.size(), [&](std::span<QPointF> places) {
        std::ranges::transform(places, places.begin(), [&](QPointF place) { return grid.pointAt(place) * unit.value_or(1); });
        reproject(places, crs, degreesCrs);
    });
}

}
