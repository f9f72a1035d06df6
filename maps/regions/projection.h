// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/geo/outlines.h"
#include "maps/geo/shapes.h"

namespace Scenery
{

/// How a map of shapes is laid flat. Messages call these --projection and --extent.
struct MapProjection {
    /// Each is centered on the map. The first has an even grid of degrees.
    static QStringList names();

    /// From "WEST,SOUTH,EAST,NORTH". An east that is less than the west lies beyond 180 degrees. Throws UsageError.
    static QRectF extentIn(const QString &text);

    /// One of those, or a system that PROJ knows. If empty, the file's coordinates are drawn as they are, and without a graticule.
    QString name = {};
    /// In degrees, with x from the west and y from the south. It is in the file's coordinates if they have no place on the globe.
    std::optional<QRectF> extent = {};
};

/// Shapes on a plane whose x and y have one scale, with north toward greater y.
struct FlatShapes {
    struct GridLine {
        QPolygonF points;
        QString label;
        bool isMeridian = false;
    };

    /// Throws Error.
    FlatShapes(const Shapes &shapes, const MapProjection &projection);

    /// One for each of the shapes. It is empty beyond the extent.
    Outlines outlines;
    QRectF bounds;
    /// Each runs from the south or from the west, and may reach beyond the bounds.
    QList<GridLine> graticule;

private:
    void project(const QString &name, const QString &crs, std::optional<QRectF> extent);
};

}
