// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/grid.h"

#include "maps/geo/longitudes.h"
#include "maps/grids/units.h"

#include <KLocalizedString>

#include <QtMath>

#include <algorithm>
#include <numeric>

namespace Scenery
{
namespace
{

/// Returns where each cell was, or nothing if none has moved.
std::vector<qsizetype> sortAxis(Axis &axis, bool falling)
{
    if (!axis.hasExtent() || (axis.isOrdered() && axis.falls() == falling)) {
        return {};
    }
    const std::vector<double> values = axis.values;
    std::vector<qsizetype> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](qsizetype cell) { return falling ? -values[cell] : values[cell]; });
    std::ranges::transform(order, axis.values.begin(), [&](qsizetype cell) { return values[cell]; });
    return order;
}

}

QSize Grid::size() const
{
    return QSize(columns.size, rows.size);
}

bool Grid::hasCoordinates() const
{
    return mesh || columns.hasExtent() || rows.hasExtent();
}

bool Grid::isGeographic() const
{
    return mesh || (columns.isLongitude() && rows.isLatitude() && columns.hasExtent() && rows.hasExtent());
}

Bounds Grid::bounds() const
{
    return mesh ? mesh->bounds()
                : Bounds{columns.coordinateAt(0), columns.coordinateAt(columns.size), rows.coordinateAt(0), rows.coordinateAt(rows.size)};
}

std::optional<double> Grid::proportion() const
{
    const Bounds edges = bounds();
    const double ratio = std::abs((edges.right - edges.left) / (edges.top - edges.bottom));
    if (isGeographic()) {
        // A map of most of the globe is read by its equator.
        const double middle = edges.top - edges.bottom > 120 ? 0 : (edges.top + edges.bottom) / 2;
        return ratio * std::max(0.1, std::cos(qDegreesToRadians(middle)));
    }
    // Numbers without units count as the same only on axes that are both horizontal.
    const bool areAlike = !columns.units.isEmpty() || (columns.isEastward() && rows.isNorthward());
    return columns.hasExtent() && rows.hasExtent() && areAlike && columns.role != Axis::Role::Time
        ? convertUnits(ratio, columns.units, rows.units)
        : std::nullopt;
}

QPointF Grid::pointAt(QPointF place) const
{
    return mesh ? mesh->pointAt(place) : QPointF(columns.coordinateAt(place.x()), rows.coordinateAt(place.y()));
}

QString Grid::describe() const
{
    if (!isGeographic()) {
        return i18nc("two axes", "%1 and %2", columns.describeExtent(), rows.describeExtent());
    }
    const Bounds edges = bounds();
    const auto rounded = [](double degrees) { return std::round(100 * degrees) / 100; };
    return i18nc("longitudes and latitudes", "%1 to %2 and %3 to %4", longitudeText(rounded(edges.left)),
                 longitudeText(rounded(edges.right)), latitudeText(rounded(edges.bottom)), latitudeText(rounded(edges.top)));
}

PlaneOrder PlaneOrder::straighten(Axis &columns, Axis &rows)
{
    return {sortAxis(columns, false), sortAxis(rows, !rows.isPositiveDown)};
}

void PlaneOrder::apply(std::vector<double> &values, QSize size) const
{
    const qsizetype width = size.width();
    const auto rowAt = [&](qsizetype row) { return values.begin() + row * width; };
    // In place, since a second plane would take longer to get from the system than to fill.
    std::vector<double> spare(width);
    std::vector<bool> isPlaced(rows.size());
    for (qsizetype first = 0; first < std::ssize(rows); ++first) {
        for (qsizetype row = first; !isPlaced[row]; row = rows[row]) {
            isPlaced[row] = true;
            if (rows[row] != first) {
                std::swap_ranges(rowAt(row), rowAt(row + 1), rowAt(rows[row]));
            }
        }
    }
    for (qsizetype row = 0; !columns.empty() && row < size.height(); ++row) {
        std::ranges::transform(columns, spare.begin(), [&](qsizetype column) { return rowAt(row)[column]; });
        std::ranges::copy(spare, rowAt(row));
    }
}

}
