// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/ground.h"

#include <algorithm>

namespace Scenery
{

Ground::Place Ground::Place::of(double place, int size)
{
    if (std::isnan(place)) {
        return {};
    }
    const double inside = std::clamp(place - 0.5, 0.0, size - 1.0);
    const int first = static_cast<int>(inside);
    return {first, static_cast<int>(std::ceil(inside)), static_cast<unsigned>(256 * (inside - first))};
}

Ground::Ground(const FieldSeries &series, const GaborView &view, QSize size, QRgb background)
    : m_background(background)
    , m_columns(size.width())
    , m_rows(size.height())
{
    const std::optional<BasePicture> &base = series.base();
    if (!base) {
        return;
    }
    const Plate &plate = series.plate();
    const Grid &grid = base->grid;
    m_image = base->image;
    for (int x = 0; x < size.width(); ++x) {
        if (const double at = view.left + (x + 0.5) / view.zoom; at >= 0 && at <= plate.size().width()) {
            m_columns[x] = Place::of(grid.mesh ? 0 : placeOnBase(grid.columns, plate.coordinatesAt({at, 0}).x()), m_image.width());
        }
    }
    for (int y = 0; y < size.height(); ++y) {
        if (const double at = view.top + (y + 0.5) / view.zoom; at >= 0 && at <= plate.size().height()) {
            m_rows[y] = Place::of(grid.mesh ? 0 : placeOnBase(grid.rows, plate.coordinatesAt({0, at}).y()), m_image.height());
        }
    }
    if (grid.mesh) {
        m_places = grid.mesh->placesIn(plate.boundsOf(view, size), size);
    }
}

QRgb Ground::at(int x, int y) const
{
    Place column = m_columns[x];
    Place row = m_rows[y];
    if (!m_places.empty() && column.first >= 0 && row.first >= 0) {
        const std::complex<float> place = m_places[y * m_columns.size() + x];
        column = Place::of(place.real(), m_image.width());
        row = Place::of(place.imag(), m_image.height());
    }
    if (column.first < 0 || row.first < 0) {
        return m_background;
    }
    const auto inRow = [&](int index) {
        const auto *pixels = reinterpret_cast<const QRgb *>(m_image.constScanLine(index));
        return blendPixels(pixels[column.first], pixels[column.next], column.amount);
    };
    const QRgb base = blendPixels(inRow(row.first), inRow(row.next), row.amount);
    return 0xFF000000 | (base + blendPixels(m_background, 0, qAlpha(base) + (qAlpha(base) > 0)));
}

}
