// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/geo/coast.h"

#include "maps/geo/crs.h"
#include "maps/geo/outlines.h"
#include "maps/geo/shapes.h"

#include <KLocalizedString>

namespace Scenery
{

QList<QPolygonF> readCoast(const QString &path)
{
    Shapes shapes = readShapes(path, {.areLines = true});
    if (shapes.outlines.empty()) {
        shapes.table.refuse(0, i18n("it has neither lines nor polygons"));
    }
    if (shapes.crs.isEmpty()) {
        shapes.table.refuse(0, i18n("its coordinates are not degrees, and it names no projection"));
    }
    if (!shapes.areDegrees) {
        reprojectOutlines(shapes.outlines, shapes.crs, degreesCrs);
    }
    // Where a file cuts the globe open, the land goes on.
    const auto isCut = [](QPointF from, QPointF to) {
        const auto isAt = [](double one, double other, double edge) {
            return std::max(std::abs(std::abs(one) - edge), std::abs(std::abs(other) - edge)) < 0.01;
        };
        return isAt(from.x(), to.x(), 180) || isAt(from.y(), to.y(), 90);
    };
    QList<QPolygonF> lines;
    for (const QList<QPolygonF> &rings : shapes.outlines) {
        for (const QPolygonF &ring : rings) {
            for (qsizetype i = 0; i < ring.size(); ++i) {
                (i == 0 || isCut(ring[i - 1], ring[i]) ? lines.emplace_back() : lines.last()).append(ring[i]);
            }
        }
    }
    return lines;
}

}
