// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/plate.h"

#include "maps/geo/longitudes.h"

#include <algorithm>

namespace Scenery
{
namespace
{

/// In cells. Coordinates that were rounded to floats stay within it.
constexpr double evenness = 0.01;

double widthOfPlate(const Grid &grid, bool mayStretch)
{
    const auto columns = static_cast<double>(grid.columns.size);
    const auto rows = static_cast<double>(grid.rows.size);
    if (const std::optional<double> proportion = grid.proportion(); proportion && *proportion > 1e-3 && *proportion < 1e3) {
        return std::abs(*proportion * rows - columns) < evenness ? columns : *proportion * rows;
    }
    const double longest = grid.hasCoordinates() ? 2 : 8;
    return mayStretch ? std::clamp(columns, rows / longest, rows * longest) : columns;
}

}

Plate::Plate(Grid grid, bool mayStretch)
    : m_grid(std::move(grid))
    , m_bounds(m_grid.bounds())
    , m_size(widthOfPlate(m_grid, mayStretch), m_grid.rows.size)
    , m_hasEvenColumns(m_grid.columns.isEven(evenness))
    , m_hasEvenRows(m_grid.rows.isEven(evenness))
{
}

const Grid &Plate::grid() const
{
    return m_grid;
}

QSizeF Plate::size() const
{
    return m_size;
}

const Bounds &Plate::bounds() const
{
    return m_bounds;
}

QPointF Plate::coordinatesAt(QPointF point) const
{
    return m_bounds.at(point.x() / m_size.width(), point.y() / m_size.height());
}

Bounds Plate::boundsOf(const GaborView &view, QSize pixels) const
{
    const QPointF first = coordinatesAt({view.left, view.top});
    const QPointF last = coordinatesAt({view.left + pixels.width() / view.zoom, view.top + pixels.height() / view.zoom});
    return {first.x(), last.x(), first.y(), last.y()};
}

double Plate::columnAt(double x) const
{
    return m_hasEvenColumns ? x * (m_grid.columns.size / m_size.width()) : m_grid.columns.placeOf(coordinatesAt({x, 0}).x());
}

double Plate::rowAt(double y) const
{
    return m_hasEvenRows ? y : m_grid.rows.placeOf(coordinatesAt({0, y}).y());
}

QPointF Plate::placeAt(QPointF point, const Mesh::GapTest &isGap) const
{
    if (!QRectF({}, m_size).contains(point)) {
        return {NAN, NAN};
    }
    if (!m_grid.mesh) {
        return {columnAt(point.x()), rowAt(point.y())};
    }
    const std::complex<float> place = m_grid.mesh->placesIn(boundsOf({1, point.x() - 0.5, point.y() - 0.5}, {1, 1}), {1, 1}, isGap).front();
    return {place.real(), place.imag()};
}

QPointF Plate::pointOf(QPointF place) const
{
    const QPointF point = m_grid.pointAt(place);
    const double x = m_grid.mesh ? longitudeNear(point.x(), (m_bounds.left + m_bounds.right) / 2) : point.x();
    const bool isEvenAcross = !m_grid.mesh && m_hasEvenColumns;
    const bool isEvenDown = !m_grid.mesh && m_hasEvenRows;
    return {isEvenAcross ? place.x() * (m_size.width() / m_grid.columns.size)
                         : m_size.width() * (x - m_bounds.left) / (m_bounds.right - m_bounds.left),
            isEvenDown ? place.y() : m_size.height() * (point.y() - m_bounds.top) / (m_bounds.bottom - m_bounds.top)};
}

QPointF Plate::stepOf(QPointF place, QPointF move) const
{
    QPointF step = pointOf(place + move) - pointOf(place);
    if (m_grid.mesh) {
        step.rx() = std::remainder(step.x(), m_size.width() * 360 / (m_bounds.right - m_bounds.left));
    }
    return std::isnan(step.x() + step.y()) ? QPointF() : step;
}

}
