// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/regions/projection.h"
#include "maps/regions/regions.h"

namespace Scenery
{

/// Regions with outlines, which stay sharp at any zoom.
class PolygonRegions : public Regions
{
public:
    /// The regions are those of the shapes that have these numbers.
    PolygonRegions(const FlatShapes &shapes, const std::vector<int> &numbers);

    QSize size() const override;
    int at(QPointF point) const override;
    RegionCover cover(const Viewport &viewport) const override;
    void outline(QPainter &painter, const Viewport &viewport, const QColor &color) const override;
    void paintGraticule(QPainter &painter, const Viewport &viewport, const MapStyle &style) const override;

private:
    struct Polygon {
        /// Not a QPainterPath, which fills caches while it is drawn, and so cannot be shared by threads.
        QList<QPolygonF> rings;
        QRectF bounds;
        int region;
    };

    void drawEach(const Viewport &viewport, const std::function<void(const QPainterPath &path, int region)> &draw) const;

    QSize m_size;
    QRectF m_frame;
    QList<FlatShapes::GridLine> m_graticule;
    /// The largest first, so that one that lies within another is on top.
    std::vector<Polygon> m_polygons;
};

}
