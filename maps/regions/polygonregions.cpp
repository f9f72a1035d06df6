// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/polygonregions.h"

#include "maps/mapstyle.h"

#include <QPainter>
#include <QPainterPath>

#include <ranges>

namespace Scenery
{
namespace
{

constexpr QSizeF polygonMapRoom(1400, 1000);
/// Room for the outlines at the map's edge.
constexpr QMargins polygonMapRim(2, 2, 2, 2);
/// And for the labels of a graticule.
constexpr QMargins graticuleRim(70, 12, 30, 34);

}

PolygonRegions::PolygonRegions(const FlatShapes &shapes, const std::vector<int> &numbers)
    : m_graticule(shapes.graticule)
{
    const QRectF &all = shapes.bounds;
    const QMargins rim = m_graticule.isEmpty() ? polygonMapRim : graticuleRim;
    m_frame = {QPointF(rim.left(), rim.top()), all.size().scaled(polygonMapRoom, Qt::KeepAspectRatio)};
    m_size = m_frame.size().toSize().grownBy(rim);
    const double scale = m_frame.width() / all.width();
    const auto place = [&](QPolygonF &points) {
        for (QPointF &point : points) {
            point = QPointF(point.x() - all.left(), all.bottom() - point.y()) * scale + m_frame.topLeft();
        }
    };
    for (const int number : numbers) {
        QList<QPolygonF> rings = shapes.outlines[number];
        std::ranges::for_each(rings, place);
        m_polygons.push_back({rings, boundsOfRings(rings), static_cast<int>(m_polygons.size())});
    }
    std::ranges::for_each(m_graticule, place, &FlatShapes::GridLine::points);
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
    drawEach(viewport, [&](const QPainterPath &path, int) {
        // Full lines would hide the colors of small regions.
        constexpr double fullFrom = 40;
        const QSizeF size = path.controlPointRect().size();
        QColor faded = color;
        faded.setAlphaF(std::clamp(std::max(size.width(), size.height()) / fullFrom, 0.2, 1.0));
        painter.strokePath(path, QPen(faded, 0));
    });
}

void PolygonRegions::paintGraticule(QPainter &painter, const Viewport &viewport, const MapStyle &style) const
{
    constexpr double gap = 5;
    const QTransform place = placement(viewport);
    const QRectF frame = place.mapRect(m_frame).adjusted(-1, -1, 1, 1);
    QColor faint = style.text();
    faint.setAlphaF(0.22F);
    painter.setFont(mapFont(12));
    QList<QRectF> taken;
    for (const auto &[points, label, isMeridian] : m_graticule) {
        const QPolygonF line = place.map(points);
        painter.setClipRect(frame);
        painter.setPen(QPen(faint, 0));
        painter.drawPolyline(line);
        painter.setClipping(false);
        // The label goes where the line begins, or where it comes in from below or from the left.
        const auto first = std::ranges::find_if(line, [&](QPointF point) { return frame.contains(point); });
        if (first == line.end()
            || (first != line.begin() && (isMeridian ? first[-1].y() <= frame.bottom() : first[-1].x() >= frame.left()))) {
            continue;
        }
        const QPointF start = first == line.begin() ? *first
            : isMeridian                            ? QPointF(first->x(), frame.bottom())
                                                    : QPointF(frame.left(), first->y());
        QRectF box({}, QFontMetricsF(painter.font()).size(0, label));
        box.moveCenter(start + (isMeridian ? QPointF(0, box.height() / 2 + gap / 2) : QPointF(-box.width() / 2 - gap, 0)));
        if (std::ranges::none_of(taken, [&](const QRectF &other) { return other.intersects(box); })) {
            painter.setPen(style.faintText());
            painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
            taken.append(box.adjusted(-gap, 0, gap, 0));
        }
    }
}

}
