// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QList>
#include <QPointF>
#include <QString>

#include <optional>
#include <span>

// Coordinate reference systems, each as a text that PROJ reads: WKT, "EPSG:5070" or "+proj=…". East is always x. Failures throw Error.

namespace Scenery
{

/// Longitude and latitude.
constexpr QLatin1StringView degreesCrs("OGC:CRS84");

struct CrsFacts {
    /// Whether it is longitude from Greenwich and latitude, in degrees. A datum shifts a map by less than a line's width.
    bool isDegrees = false;
    /// False for a local plan, whose place on the globe is unknown.
    bool isOnGlobe = false;
    double centralMeridian = 0;
    /// Whether the poles lie infinitely far away.
    bool isMercator = false;
};

CrsFacts factsOfCrs(const QString &crs);

/// A point that has no place in @p to becomes NaN.
void reproject(std::span<QPointF> points, const QString &from, const QString &to);

/// The system that the attributes of a CF grid mapping describe, with lengths in meters. Empty if they describe none that is known.
QString crsOfGridMapping(const QList<std::pair<QString, QString>> &attributes);

}
