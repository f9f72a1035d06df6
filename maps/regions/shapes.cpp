// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/shapes.h"

#include "maps/regions/regions.h"

#include <KLocalizedString>

namespace Scenery
{

Shapes::Shapes(const QString &path)
    : table{path, {CsvRow()}, u',', {{}, CsvOptions::Decimal::Point}, {}, true}
{
}

void Shapes::checkSize(qint64 records, qint64 columns) const
{
    if (records > RegionCover::mostRegions) {
        table.refuse(0, i18n("there are more than %1 regions", RegionCover::mostRegions));
    }
    if (records * columns > maxCsvCells) {
        table.refuse(0, i18n("the table has more than %1 cells", maxCsvCells));
    }
}

void Shapes::add(int record, const QList<QPolygonF> &rings, const QStringList &cells)
{
    // Far beyond any map in meters. Some programs write the largest double for a point that is missing.
    constexpr double farthest = 1e15;
    QList<QPolygonF> outline;
    for (const QPolygonF &ring : rings) {
        if (!std::ranges::all_of(ring, [](QPointF point) { return point.manhattanLength() < farthest; })) {
            table.refuse(record, i18n("a coordinate is not a usable number"));
        }
        if (ring.size() >= 3) {
            outline.append(ring);
        }
    }
    if (outline.isEmpty()) {
        skipped.append(record);
        return;
    }
    outlines.push_back(std::move(outline));
    table.rows.append({record, cells});
}

}
