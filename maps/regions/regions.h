// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/viewport.h"

#include <QColor>
#include <QTransform>

#include <vector>

class QPainter;

namespace Scenery
{

struct MapStyle;

/// Which region each device pixel of a view shows.
struct RegionCover {
    /// So that a region's number fits 16 bits.
    static constexpr int mostRegions = 65000;
    static constexpr int none = 0xFFFF;

    /// Where a region's label goes: the center and half the side of the largest square inside it.
    struct Anchor {
        QPoint center;
        /// 0 for a region that has no pixel.
        int radius = 0;
    };

    explicit RegionCover(QSize deviceSize);

    int at(int x, int y) const
    {
        return regions[static_cast<size_t>(y) * size.width() + x];
    }
    std::vector<Anchor> anchors(int regionCount) const;

    QSize size;
    /// Row by row.
    std::vector<std::uint16_t> regions;
    /// From 0 to 255: how dark a pixel of no region is. A region's pixel with any ink is on its outline.
    std::vector<std::uint8_t> ink;
};

/// Where the regions of a map lie. They are numbered from 0. Any thread may use them.
class Regions
{
public:
    virtual ~Regions() = default;

    /// The size that suits the whole map, in pixels. These are the units of its points.
    virtual QSize size() const = 0;
    /// The region at a point, or RegionCover::none.
    virtual int at(QPointF point) const = 0;
    virtual RegionCover cover(const Viewport &viewport) const = 0;
    /// Draws the lines between regions onto a picture of the viewport, unless they are ink in the cover.
    virtual void outline(QPainter &painter, const Viewport &viewport, const QColor &color) const = 0;
    /// Likewise the meridians and parallels, if the map has any.
    virtual void paintGraticule(QPainter &painter, const Viewport &viewport, const MapStyle &style) const;

    /// From the map's points to the viewport's. At zoom 1 the map fits the viewport, in its middle.
    QTransform placement(const Viewport &viewport) const;
};

}
