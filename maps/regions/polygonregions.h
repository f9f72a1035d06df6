// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/regions/regions.h"
#include "maps/regions/shapes.h"

namespace Scenery
{

/// Regions with outlines, which stay sharp at any zoom. Degrees of longitude are shortened to suit the map's middle latitude.
class PolygonRegions : public Regions
{
public:
    /// Throws Error if the shapes have no area.
    explicit PolygonRegions(const Shapes &shapes);

    QSize size() const override;
    int at(QPointF point) const override;
    RegionCover cover(const Viewport &viewport) const override;
    void outline(QPainter &painter, const Viewport &viewport, const QColor &color) const override;

private:
    struct Polygon {
        /// Not a QPainterPath, which fills caches while it is drawn, and so cannot be shared by threads.
        QList<QPolygonF> rings;
        QRectF bounds;
        int region;
    };

    void drawEach(const Viewport &viewport, const std::function<void(const QPainterPath &path, int region)> &draw) const;

    QSize m_size;
    /// The largest first, so that one that lies within another is on top.
    std::vector<Polygon> m_polygons;
};

}
