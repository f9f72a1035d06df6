// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/axis.h"
#include "maps/grids/mesh.h"

#include <memory>

namespace Scenery
{

/// Where the cells of a plane lie. They are counted row by row, and without a mesh the first is at the top left.
struct Grid {
    Axis columns;
    Axis rows;
    /// For a curvilinear grid. Its points count, and not the coordinates of the axes.
    std::shared_ptr<const Mesh> mesh;

    QSize size() const;
    bool hasCoordinates() const;
    /// Whether its coordinates are longitude and latitude.
    bool isGeographic() const;
    /// An axis without coordinates counts its cells.
    Bounds bounds() const;
    /// The true width by the height, on the globe at the middle latitude. None if the axes do not measure the same.
    std::optional<double> proportion() const;
    /// The coordinates at a place, which is in cells from the outer corner of the first.
    QPointF pointAt(QPointF place) const;
    /// Its extent in words.
    QString describe() const;
};

/// How the numbers of a plane are reordered, so that east is right and north or the sky is up.
struct PlaneOrder {
    /// Sorts the coordinates of both axes. Without any, the first row is the top one, as in an image.
    static PlaneOrder straighten(Axis &columns, Axis &rows);

    void apply(std::vector<double> &values, QSize size) const;

    bool operator==(const PlaneOrder &) const = default;

    /// For each column and row, its place in the file. Empty if all stay where they are.
    std::vector<qsizetype> columns;
    std::vector<qsizetype> rows;
};

}
