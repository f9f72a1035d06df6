// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/geo/outlines.h"

#include "maps/geo/crs.h"
#include "maps/geo/longitudes.h"

#include <algorithm>

namespace Scenery
{
namespace
{

/// Lets a ring that steps over 180 degrees go on beyond it. One that goes round a pole is closed there.
void unwrapRing(QPolygonF &ring)
{
    // GeoJSON allows an edge of any length, so only one between points near the date line is taken to cross it.
    constexpr double nearDateLine = 135;
    QPolygonF whole = ring;
    double turns = 0;
    bool spansGlobe = false;
    for (qsizetype i = 1; i <= ring.size(); ++i) {
        const double from = ring[i - 1].x();
        const double to = ring[i % ring.size()].x();
        if (std::abs(to - from) > 180 && std::min(std::abs(from), std::abs(to)) > nearDateLine) {
            turns -= std::copysign(360, to - from);
            spansGlobe |= std::abs(to - from) > 359.99;
        }
        whole[i % ring.size()].rx() += i < ring.size() ? turns : 0;
    }
    // An edge right across the map belongs to a band or to Antarctica, and is meant as it is.
    if (spansGlobe && (turns != 0 || whole.boundingRect().width() < 0.01)) {
        return;
    }
    if (turns != 0) {
        const double pole = std::copysign(90, whole.boundingRect().center().y());
        const QPointF first = whole.first();
        whole << first + QPointF(turns, 0) << QPointF(first.x() + turns, pole) << QPointF(first.x(), pole);
    }
    ring = whole;
}

/// Sutherland and Hodgman's method, for one side of a box: keeps where @p inside is not negative.
template<typename Distance>
QPolygonF cutRing(const QPolygonF &ring, Distance inside)
{
    QPolygonF kept;
    for (qsizetype i = 0; i < ring.size(); ++i) {
        const QPointF from = ring[i];
        const QPointF to = ring[(i + 1) % ring.size()];
        if (inside(from) >= 0) {
            kept << from;
        }
        if (inside(from) * inside(to) < 0) {
            kept << from + (to - from) * (inside(from) / (inside(from) - inside(to)));
        }
    }
    return kept;
}

}

QRectF boundsOfRings(const QList<QPolygonF> &rings)
{
    QRectF bounds;
    for (const QPolygonF &ring : rings) {
        bounds |= ring.boundingRect();
    }
    return bounds;
}

QRectF boundsOfOutlines(const Outlines &outlines)
{
    QRectF bounds;
    for (const QList<QPolygonF> &rings : outlines) {
        bounds |= boundsOfRings(rings);
    }
    return bounds;
}

void reprojectOutlines(Outlines &outlines, const QString &from, const QString &to)
{
    std::vector<QPointF> points;
    for (const QList<QPolygonF> &rings : outlines) {
        for (const QPolygonF &ring : rings) {
            points.insert(points.end(), ring.begin(), ring.end());
        }
    }
    reproject(points, from, to);
    auto next = points.begin();
    for (QList<QPolygonF> &rings : outlines) {
        for (QPolygonF &ring : rings) {
            next = std::ranges::copy_n(next, ring.size(), ring.begin()).in;
            ring.removeIf([](QPointF point) { return std::isnan(point.x()); });
        }
        rings.removeIf([](const QPolygonF &ring) { return ring.size() < 2; });
    }
}

void joinAcrossDateLine(Outlines &outlines)
{
    LongitudeCover cover;
    for (QList<QPolygonF> &rings : outlines) {
        for (QPolygonF &ring : rings) {
            unwrapRing(ring);
            const QRectF bounds = ring.boundingRect();
            cover.add(bounds.left(), bounds.right());
        }
    }
    const std::optional<double> gap = cover.widestGap();
    if (!gap || boundsOfOutlines(outlines).width() <= 180) {
        return;
    }
    for (QList<QPolygonF> &rings : outlines) {
        for (QPolygonF &ring : rings) {
            const double west = ring.boundingRect().left();
            ring.translate(longitudeFrom(west, *gap > 0 ? *gap - 360 : *gap) - west, 0);
        }
    }
}

void cropOutlines(Outlines &outlines, const QRectF &box, bool inDegrees)
{
    for (QList<QPolygonF> &rings : outlines) {
        QList<QPolygonF> kept;
        for (const QPolygonF &ring : std::as_const(rings)) {
            const QRectF bounds = ring.boundingRect();
            for (int turns = inDegrees ? -720 : 0; turns <= (inDegrees ? 720 : 0); turns += 360) {
                if (!bounds.translated(turns, 0).intersects(box)) {
                    continue;
                }
                QPolygonF part = cutRing(ring.translated(turns, 0), [&](QPointF point) { return point.x() - box.left(); });
                part = cutRing(part, [&](QPointF point) { return box.right() - point.x(); });
                part = cutRing(part, [&](QPointF point) { return point.y() - box.top(); });
                part = cutRing(part, [&](QPointF point) { return box.bottom() - point.y(); });
                if (!part.boundingRect().isEmpty()) {
                    kept.append(part);
                }
            }
        }
        rings = kept;
    }
}

QPolygonF densified(const QPolygonF &points, double longestStep, bool isClosed)
{
    QPolygonF dense;
    for (qsizetype i = 0; i < points.size(); ++i) {
        const QPointF step = i + 1 < points.size() || isClosed ? points[(i + 1) % points.size()] - points[i] : QPointF();
        const int parts = 1 + static_cast<int>(step.manhattanLength() / longestStep);
        for (int part = 0; part < parts; ++part) {
            dense << points[i] + step * part / parts;
        }
    }
    return dense;
}

}
