// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/grid.h"

#include "maps/geo/longitudes.h"
#include "maps/grids/units.h"

#include <KLocalizedString>

#include <QtMath>

#include <algorithm>

namespace Scenery
{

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
    return i18nc("longitudes and latitudes", "%1 to %2 and %3 to %4", longitudeText(rounded(edges.left)), longitudeText(rounded(edges.right)),
                 latitudeText(rounded(edges.bottom)), latitudeText(rounded(edges.top)));
}

PlaneOrder PlaneOrder::straighten(Axis &columns, Axis &rows)
{
    const PlaneOrder order{columns.falls(), !rows.values.empty() && rows.falls() == rows.isPositiveDown};
    if (order.flipsColumns) {
        std::ranges::reverse(columns.values);
    }
    if (order.flipsRows) {
        std::ranges::reverse(rows.values);
    }
    return order;
}

void PlaneOrder::apply(std::vector<double> &values, QSize size) const
{
    // Reversing all flips both ways, and reversing each row flips the columns once more.
    if (flipsRows) {
        std::ranges::reverse(values);
    }
    for (auto row = values.begin(); flipsColumns != flipsRows && row != values.end(); row += size.width()) {
        std::reverse(row, row + size.width());
    }
}

}
