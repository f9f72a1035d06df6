// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QPointF>
#include <QSize>

#include <complex>
#include <functional>
#include <span>
#include <vector>

namespace Scenery
{

/// The coordinates at the edges of a rectangle. Either pair may rise or fall.
struct Bounds {
    double left = 0;
    double right = 1;
    double top = 0;
    double bottom = 1;

    /// At shares of the width and the height, from the top left corner.
    QPointF at(double across, double down) const
    {
        return {std::lerp(left, right, across), std::lerp(top, bottom, down)};
    }
};

/**
 * Where the cells of a curvilinear grid lie on the globe. A point is a longitude and a latitude, and a place is a column and a row,
 * in cells from the outer corner of the first. Any thread may use it.
 */
class Mesh
{
public:
    /// Whether there is nothing to show in a cell, by its number.
    using GapTest = std::function<bool(qsizetype cell)>;

    /// From the middle of each cell, row by row. NaN is a cell without a place. It needs two cells each way.
    Mesh(QSize cells, const std::vector<double> &longitudes, const std::vector<double> &latitudes);
    /// From a smooth function, which turns places into points.
    Mesh(QSize cells, const std::function<void(std::span<QPointF>)> &toPoints);

    /// False if neighbors in the grid are not neighbors on the globe, as in a list of points or patches.
    bool isConnected() const;
    /// Less than a turn wide unless it goes round the globe, with north at the top.
    const Bounds &bounds() const;
    /// Whether both have their cells in the same places. The staggered grids of one model do.
    bool matches(const Mesh &other) const;

    /// The longitude may be off by whole turns.
    QPointF pointAt(QPointF place) const;
    /// The place under each pixel of a picture, row by row, with the column as the real part. It is NaN beyond the mesh.
    /// Models let cells on land overlap others, so gaps are left out if @p isGap is given.
    std::vector<std::complex<float>> placesIn(const Bounds &view, QSize pixels, const GapTest &isGap = {}) const;

private:
    /// Clockwise in the grid, and with longitudes that are near each other.
    std::array<QPointF, 4> cornersOf(qsizetype node) const;
    void addRim();
    void findTears(int rim);
    void measure();
    bool isAllGap(int column, int row, const GapTest &isGap) const;

    QSize m_cells;
    /// The places of the nodes' columns and rows.
    std::vector<double> m_columns;
    std::vector<double> m_rows;
    std::vector<QPointF> m_nodes;
    /// For each node, whether the quadrangle that begins at it is drawn.
    std::vector<char> m_isWhole;
    Bounds m_bounds;
    bool m_isConnected = false;
};

}
