// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/csv.h"

#include <QPolygonF>

#include <functional>

namespace Scenery
{

/// Hears how many regions have been read, and how many there are. It may throw, to stop the reading.
using RegionProgress = std::function<void(qint64 done, qint64 total)>;

constexpr qsizetype maxShapefileBytes = 128 << 20;
constexpr qsizetype maxGeoJsonBytes = 64 << 20;

/// The polygons of a geographic file, with their table.
struct Shapes {
    /// The rings of each region, with north toward greater y. A ring within another is a hole.
    std::vector<QList<QPolygonF>> outlines;
    /// A row of headings, and then a row for each outline.
    Csv table;
    /// False if the file says that its coordinates are not longitude and latitude.
    bool mayBeDegrees = true;
    /// The numbers of the records that are no region: points, lines, and those that are empty or marked as deleted.
    QList<int> skipped;

    explicit Shapes(const QString &path);
    /// Refuses a file with more regions or cells than a map may have.
    void checkSize(qint64 records, qint64 columns) const;
    /// Adds a record whose outline is made of these rings. Without any it is skipped.
    void add(int record, const QList<QPolygonF> &rings, const QStringList &cells);
};

/// These throw Error. @p encoding overrides the code page that a shapefile names for its table.
Shapes readShapefile(const QString &path, const QString &encoding = {}, const RegionProgress &progress = {});
Shapes readGeoJson(const QString &path, const RegionProgress &progress = {});

}
