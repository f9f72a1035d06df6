// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/polygonregions.h"

#include <KLocalizedString>
#include <QPainter>
#include <QPainterPath>
#include <QtMath>

#include <ranges>

namespace Scenery
{
namespace
{

constexpr QSizeF polygonMapRoom(1400, 1000);
/// Room for the outlines at the map's edge.
constexpr int polygonMapRim = 2;

QRectF boundsOf(const QList<QPolygonF> &rings)
{
    QRectF bounds;
    for (const QPolygonF &ring : rings) {
        bounds |= ring.boundingRect();
    }
    return bounds;
}

}

PolygonRegions::PolygonRegions(const Shapes &shapes)
{
    QRectF all;
    for (const QList<QPolygonF> &rings : shapes.outlines) {
        all |= boundsOf(rings);
    }
    constexpr double leastExtent = 1e-12;
    if (all.width() < leastExtent || all.height() < leastExtent) {
        shapes.table.refuse(0, i18n("there are no polygons; points and lines cannot be shaded"));
    }
    const bool degrees = shapes.mayBeDegrees && QRectF(QPointF(-360.1, -90.1), QPointF(360.1, 90.1)).contains(all);
    const double squeeze = degrees ? std::max(0.1, std::cos(qDegreesToRadians(all.center().y()))) : 1;
    const QSizeF fitted = QSizeF(all.width() * squeeze, all.height()).scaled(polygonMapRoom, Qt::KeepAspectRatio);
    m_size = fitted.toSize() + 2 * QSize(polygonMapRim, polygonMapRim);
    const QSizeF scale(fitted.width() / all.width(), fitted.height() / all.height());
    for (QList<QPolygonF> rings : shapes.outlines) {
        for (QPolygonF &ring : rings) {
            for (QPointF &point : ring) {
                point = {(point.x() - all.left()) * scale.width() + polygonMapRim,
                         (all.bottom() - point.y()) * scale.height() + polygonMapRim};
            }
        }
        m_polygons.push_back({rings, boundsOf(rings), static_cast<int>(m_polygons.size())});
    }
    std::ranges::stable_sort(m_polygons, std::greater(), [](const Polygon &each) { return each.bounds.width() * each.bounds.height(); });
}

QSize PolygonRegions::size() const
{
    return m_size;
}

int PolygonRegions::at(QPointF point) const
{
    const auto encloses = [point](const QPolygonF &ring) { return ring.containsPoint(point, Qt::OddEvenFill); };
    for (const Polygon &polygon : m_polygons | std::views::reverse) {
        if (polygon.bounds.contains(point) && std::ranges::count_if(polygon.rings, encloses) % 2 == 1) {
            return polygon.region;
        }
    }
    return RegionCover::none;
}

void PolygonRegions::drawEach(const Viewport &viewport, const std::function<void(const QPainterPath &, int)> &draw) const
{
    const QTransform place = placement(viewport);
    for (const Polygon &polygon : m_polygons) {
        if (place.mapRect(polygon.bounds).intersects(QRectF({}, viewport.size))) {
            QPainterPath path;
            for (const QPolygonF &ring : polygon.rings) {
                path.addPolygon(place.map(ring));
                path.closeSubpath();
            }
            draw(path, polygon.region);
        }
    }
}

RegionCover PolygonRegions::cover(const Viewport &viewport) const
{
    // Each region is filled with its number, as a 16-bit color.
    RegionCover cover(viewport.deviceSize());
    QImage numbers(reinterpret_cast<uchar *>(cover.regions.data()), cover.size.width(), cover.size.height(),
                   cover.size.width() * sizeof(std::uint16_t), QImage::Format_RGB16);
    QPainter painter(&numbers);
    painter.scale(viewport.pixelRatio, viewport.pixelRatio);
    drawEach(viewport, [&](const QPainterPath &path, int region) {
        painter.fillPath(path, QColor((region >> 11) << 3, (region >> 5 & 0x3F) << 2, (region & 0x1F) << 3));
    });
    painter.end();
    return cover;
}

void PolygonRegions::outline(QPainter &painter, const Viewport &viewport, const QColor &color) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    drawEach(viewport, [&](const QPainterPath &path, int) { painter.strokePath(path, QPen(color, 0)); });
}

}
