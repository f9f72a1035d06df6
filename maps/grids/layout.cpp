// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/layout.h"

#include "maps/geo/longitudes.h"
#include "maps/grids/meshes.h"
#include "maps/grids/roles.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <algorithm>
#include <numeric>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr qsizetype mostAxisCells = 1 << 24;

Axis axisFrom(const StoredVariable &coordinate)
{
    Axis axis;
    axis.name = printable(coordinate.name);
    axis.values = readCoordinates(coordinate, -1, coordinate.dimensions.empty() ? -1 : 0);
    axis.size = std::ssize(axis.values);
    axis.units = coordinate.units();
    axis.calendar = coordinate.text("calendar");
    axis.role = roleOf(coordinate);
    axis.isPositiveDown = isPositiveDown(coordinate) && std::ranges::max(axis.values) > 0;
    if (!std::ranges::all_of(axis.values, [](double value) { return std::abs(value) < 1e300; })) {
        axis.values.clear();
    }
    axis.checkDegrees();
    for (std::size_t i = 1; i < axis.values.size() && axis.isLongitude(); ++i) {
        // Across the date line, 179 and -179 are neighbors.
        axis.values[i] = longitudeNear(axis.values[i], axis.values[i - 1]);
    }
    axis.checkDegrees();
    return axis;
}

class LayoutFinder
{
public:
    LayoutFinder(const StoredVariable &variable, const QString &address)
        : m_variable(variable)
        , m_address(address)
    {
        for (const QString &name : coordinateNames(variable)) {
            if (const StoredVariable *found = variable.file->find(name, variable); found && found->isNumeric()) {
                m_listed.push_back(found);
            } else if (!found) {
                m_missing.append(name);
            }
        }
        for (const StoredDimension &dimension : variable.dimensions) {
            m_axes.push_back(axisOf(dimension));
        }
    }

    Layout find(int leastAxes)
    {
        std::vector<int> kept = keptAxes(leastAxes);
        const std::optional<CoordinatePair> pair = findCoordinatePair(m_variable, m_listed, kept, hasOwnDegrees(kept), m_layout.warnings);
        choosePlane(kept, pair, leastAxes > 2);
        std::erase(kept, m_layout.columnIndex);
        std::erase(kept, m_layout.rowIndex);
        std::ranges::stable_partition(kept, [&](int index) { return m_axes[index].role == Axis::Role::Time; });
        if (leastAxes > 2) {
            std::ranges::stable_partition(kept, [&](int index) { return m_axes[index].role != Axis::Role::Vertical; });
        }
        for (const int index : kept) {
            refuseListOfPoints(index, leastAxes > 2);
            m_layout.others.push_back(m_axes[index]);
        }
        m_layout.otherIndices = kept;
        addScalars();
        place(pair);
        return m_layout;
    }

private:
    [[noreturn]] void refusePlace(const QString &cause) const
    {
        throw Error(i18n("“%1” cannot be placed: %2", m_address, cause));
    }

    /// The variables that lie along this dimension alone, with those first that the variable names.
    std::vector<const StoredVariable *> along(const StoredDimension &dimension) const
    {
        std::vector<const StoredVariable *> found = m_listed;
        for (const StoredVariable &other : m_variable.file->variables()) {
            found.push_back(&other);
        }
        std::erase_if(found, [&](const StoredVariable *other) {
            return !other->isNumeric() || other->dimensions.size() != 1 || other->indexOf(dimension) != 0;
        });
        return found;
    }

    const StoredVariable *withRole(const StoredDimension &dimension, Axis::Role role) const
    {
        const std::vector<const StoredVariable *> all = along(dimension);
        const auto found = std::ranges::find(all, role, [](const StoredVariable *other) { return roleOf(*other); });
        return found == all.end() ? nullptr : *found;
    }

    Axis axisOf(const StoredDimension &dimension) const
    {
        const QString name = printable(dimension.name);
        if (dimension.size == 0 || dimension.size > mostAxisCells) {
            m_variable.file->refuse(i18n("its axis %1 has %2 cells, and may have from 1 to %3", name, dimension.size, mostAxisCells));
        }
        const std::vector<const StoredVariable *> all = along(dimension);
        const auto own = std::ranges::find(all, dimension.name, &StoredVariable::name);
        Axis axis = own == all.end() ? Axis{name, dimension.size, {}, {}, {}, false, roleOf(dimension)} : axisFrom(**own);
        // A dimension often only counts, and another variable has its coordinates.
        for (const StoredVariable *other : all) {
            const bool isListed = std::ranges::find(m_listed, other) != m_listed.end();
            const bool lacksDates = axis.role == Axis::Role::Time && !axis.momentOf(0);
            if (!axis.values.empty() && !(isListed && (axis.role == Axis::Role::Other || lacksDates))) {
                continue;
            }
            const Axis::Role role = roleOf(*other);
            const bool isDates = role == Axis::Role::Time && TimeScale::of(other->text("units"), {});
            if (role == Axis::Role::Longitude || role == Axis::Role::Latitude || isDates || (isListed && role == Axis::Role::Vertical)) {
                axis = axisFrom(*other);
            }
        }
        return axis;
    }

    /// Axes of one cell are set aside while there are enough others, and the horizontal ones last.
    std::vector<int> keptAxes(int leastAxes)
    {
        std::vector<int> kept(m_axes.size());
        std::iota(kept.begin(), kept.end(), 0);
        for (const bool isHorizontal : {false, true}) {
            for (int index = 0; index < std::ssize(m_axes) && std::ssize(kept) > leastAxes; ++index) {
                if (const Axis &axis = m_axes[index]; axis.size == 1 && (axis.isEastward() || axis.isNorthward()) == isHorizontal) {
                    std::erase(kept, index);
                    m_layout.fixed.push_back(axis);
                }
            }
        }
        std::erase_if(m_layout.fixed, [](const Axis &axis) { return axis.values.empty(); });
        return kept;
    }

    void addScalars()
    {
        for (const StoredVariable *coordinate : m_listed) {
            // A forecast's start and its lead are not the time that it shows.
            const bool isOfForecast = QString(coordinate->name + coordinate->text("standard_name")).contains("forecast_"_L1);
            if (coordinate->dimensions.empty() && !isOfForecast) {
                if (const Axis axis = axisFrom(*coordinate); axis.role != Axis::Role::Other && !axis.values.empty()) {
                    m_layout.fixed.push_back(axis);
                }
            }
        }
    }

    template<typename Test>
    int lastThat(const std::vector<int> &kept, Test test) const
    {
        const auto found = std::find_if(kept.rbegin(), kept.rend(), [&](int index) { return std::invoke(test, m_axes[index]); });
        return found == kept.rend() ? -1 : *found;
    }

    bool hasOwnDegrees(const std::vector<int> &kept) const
    {
        return lastThat(kept, &Axis::isLongitude) >= 0 && lastThat(kept, &Axis::isLatitude) >= 0;
    }

    void choosePlane(std::vector<int> kept, const std::optional<CoordinatePair> &pair, bool isVolume)
    {
        const int eastward = lastThat(kept, &Axis::isEastward);
        const int northward = lastThat(kept, &Axis::isNorthward);
        const auto isLevel = [&](int index) {
            return m_axes[index].role == Axis::Role::Vertical || m_axes[index].role == Axis::Role::Time;
        };
        if (pair) {
            kept = {pair->indices[0], pair->indices[1]};
        } else if (eastward >= 0 && northward >= 0) {
            kept = {northward, eastward};
        } else if (isVolume && std::ssize(kept) - std::ranges::count_if(kept, isLevel) >= 2) {
            std::erase_if(kept, isLevel);
        }
        int rows = kept.end()[-2];
        int columns = kept.back();
        const bool isOnItsSide =
            m_axes[columns].role == Axis::Role::Vertical && m_axes[rows].role != Axis::Role::Vertical && m_axes[columns].hasExtent();
        if (isOnItsSide || (m_axes[rows].isEastward() && m_axes[columns].isNorthward())) {
            std::swap(rows, columns);
        }
        m_layout.rowIndex = rows;
        m_layout.columnIndex = columns;
    }

    /// Along a ship's track, say, the time places the points.
    void refuseListOfPoints(int index, bool mustBePlaced) const
    {
        const StoredDimension &dimension = m_variable.dimensions[index];
        if (!mustBePlaced || dimension.size == 1 || m_axes[index].role == Axis::Role::Time || m_axes[index].role == Axis::Role::Vertical) {
            return;
        }
        static const QStringList names{u"ncells"_s, u"cell"_s,      u"cells"_s, u"ncol"_s,  u"nod2"_s, u"grid_cells"_s, u"grid_size"_s,
                                       u"nedges"_s, u"nvertices"_s, u"node"_s,  u"nodes"_s, u"nele"_s, u"elements"_s};
        const bool hasPoints = withRole(dimension, Axis::Role::Longitude) && withRole(dimension, Axis::Role::Latitude);
        if (hasPoints || (m_axes[index].values.empty() && names.contains(dimension.name, Qt::CaseInsensitive))) {
            refusePlace(i18n("it is an unstructured grid or a list of stations, with %1 points along %2 in no rows or columns",
                             dimension.size, printable(dimension.name)));
        }
    }

    void place(const std::optional<CoordinatePair> &pair)
    {
        if (!m_variable.text("mesh").isEmpty() || m_variable.text("cf_role").endsWith("connectivity"_L1)) {
            refusePlace(i18n("it is an unstructured grid, by the UGRID conventions"));
        }
        Grid &grid = m_layout.grid;
        for (const auto &[axis, index] : {std::pair{&grid.columns, m_layout.columnIndex}, {&grid.rows, m_layout.rowIndex}}) {
            refuseListOfPoints(index, !pair);
            *axis = m_axes[index];
            if (!axis->isOrdered() && (pair || !(axis->isEastward() || axis->isNorthward()))) {
                axis->values.clear();
            }
        }
        limitCells(m_address, grid.columns.size, grid.rows.size);
        m_layout.order = PlaneOrder::straighten(grid.columns, grid.rows);
        if (!grid.columns.isOrdered() || !grid.rows.isOrdered()) {
            refusePlace(i18n("several of its cells have the same coordinates"));
        }
        if (pair && std::min(grid.columns.size, grid.rows.size) < 2) {
            refusePlace(i18n("it is an unstructured grid, whose cells are a single list"));
        }
        std::shared_ptr<const Mesh> mesh = pair ? meshOfPair(*pair, m_variable, m_layout) : nullptr;
        if (!mesh || !mesh->isConnected()) {
            const std::shared_ptr<const Mesh> mapped = meshOfGridMapping(m_variable, grid, m_layout.warnings);
            mesh = mapped ? mapped : mesh;
        }
        if (mesh && !mesh->isConnected()) {
            refusePlace(i18n("it is an unstructured grid, whose neighbors in the file are not neighbors on the globe"));
        }
        grid.mesh = mesh;
        if (!grid.hasCoordinates() && !m_missing.isEmpty()) {
            m_layout.warnings << i18n("the file lacks the coordinates of “%1”, so north may not be up: %2", m_address,
                                      m_missing.join(", "_L1));
        }
    }

    const StoredVariable &m_variable;
    QString m_address;
    std::vector<const StoredVariable *> m_listed;
    QStringList m_missing;
    /// One for each of the variable's dimensions.
    std::vector<Axis> m_axes;
    Layout m_layout;
};

}

void limitCells(const QString &name, qsizetype width, qsizetype height)
{
    if (width * height > maxFieldCells) {
        throw Error(i18n("“%1” has %2 by %3 cells, and a field may have at most %4", name, width, height, maxFieldCells));
    }
}

Layout Layout::of(const StoredVariable &variable, const QString &address, int leastAxes)
{
    return LayoutFinder(variable, address).find(leastAxes);
}

QStringList coordinateNames(const StoredVariable &variable)
{
    // "associate" is from the conventions before CF.
    return QString(variable.text("coordinates") + u' ' + variable.text("associate")).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts);
}

}
