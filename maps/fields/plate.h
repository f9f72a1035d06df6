// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/grid.h"
#include "textures/gabor/gabor.h"

namespace Scenery
{

/**
 * The rectangle on which a field is drawn in its true proportions, with coordinates that run evenly along both sides. Its points are
 * counted from the top left corner. It is as high as the grid has rows, so where cells are even squares, a point is a place in cells.
 */
class Plate
{
public:
    /// Where the axes do not measure the same, cells are squares, unless a grid that @p mayStretch would be a mere line.
    Plate(Grid grid, bool mayStretch);

    const Grid &grid() const;
    QSizeF size() const;
    const Bounds &bounds() const;
    /// The coordinates at the edges of a picture.
    Bounds boundsOf(const GaborView &view, QSize pixels) const;
    QPointF coordinatesAt(QPointF point) const;

    /// For a grid without a mesh. They go on beyond its edges, and are NaN where an axis leaps.
    double columnAt(double x) const;
    double rowAt(double y) const;
    /// NaN where there is no cell.
    QPointF placeAt(QPointF point, const Mesh::GapTest &isGap) const;

    QPointF pointOf(QPointF place) const;
    /// How far a move in cells, from this place, goes on the plate.
    QPointF stepOf(QPointF place, QPointF move) const;

private:
    Grid m_grid;
    Bounds m_bounds;
    QSizeF m_size;
    bool m_hasEvenColumns;
    bool m_hasEvenRows;
};

}
