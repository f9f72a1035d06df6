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

/// The polygons of a geographic file, with their table.
struct Shapes {
    /// The rings of each region, with north toward greater y. A ring within another is a hole.
    std::vector<QList<QPolygonF>> outlines;
    /// A row of headings, and then a row for each outline.
    Csv table;
    /// Empty if the coordinates have no known place on the globe.
    QString crs;
    /// Whether they are longitude and latitude, by the file's word or else by their range.
    bool areDegrees = false;
    /// The numbers of the records that are no region: points, lines, and those that are empty or marked as deleted.
    QList<int> skipped;
};

struct ShapeOptions {
    /// Of a file that has several. By default it is the only one with polygons.
    QString layer = {};
    /// Overrides the code page that a shapefile names for its table.
    QString encoding = {};
    /// Lines count as outlines too, and the table is left out.
    bool areLines = false;
};

/// Whether it ends as a shapefile, a ZIP archive of one, a GeoPackage, GeoJSON or TopoJSON does.
bool hasShapeEnding(const QString &path);

/// These throw Error.
Shapes readShapes(const QString &path, const ShapeOptions &options = {}, const RegionProgress &progress = {});
/// The layers that may have polygons.
QStringList shapeLayers(const QString &path);

}
