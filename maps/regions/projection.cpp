// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/projection.h"

#include "maps/geo/crs.h"
#include "maps/geo/longitudes.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <QTransform>
#include <QtMath>

#include <span>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// The plain grid needs no library: degrees of longitude are shortened to suit the map's middle latitude.
QTransform plainGridOf(const QRectF &degrees)
{
    return QTransform::fromScale(std::max(0.1, std::cos(qDegreesToRadians(degrees.center().y()))), 1);
}

QString crsNamed(const QString &name, const QRectF &degrees)
{
    const double latitude = degrees.center().y();
    // A cone cannot touch the globe on both sides of the equator alike.
    const double south = degrees.top() + degrees.height() / 6 + (std::abs(latitude) < 1 ? 2 : 0);
    const QStringList definitions{
        {},
        u"eqearth"_s,
        u"robin"_s,
        u"merc"_s,
        u"aea +lat_1=%1 +lat_2=%2"_s.arg(south).arg(degrees.bottom() - degrees.height() / 6),
        u"laea +lat_0=%1"_s.arg(degrees.width() > 270 && std::abs(latitude) > 30 ? std::copysign(90, latitude) : latitude)};
    const qsizetype index = MapProjection::names().indexOf(name.toLower());
    return index < 0 ? name
        : index == 0
        ? QString()
        : u"+proj=%1 +lon_0=%2 +datum=WGS84 +type=crs"_s.arg(definitions[index]).arg(longitudeNear(degrees.center().x(), 0), 0, 'g', 12);
}

QList<FlatShapes::GridLine> graticuleOf(const QRectF &shown, const QRectF &reach)
{
    const double step = roundDegrees(std::max(shown.width(), shown.height()), 10);
    QList<FlatShapes::GridLine> lines;
    for (const bool isMeridian : {true, false}) {
        const double from = (isMeridian ? reach.left() : reach.top()) / step;
        const double to = (isMeridian ? reach.right() : reach.bottom()) / step;
        for (auto count = static_cast<qint64>(std::ceil(from - 1e-6)); count <= to + 1e-6; ++count) {
            const double at = std::clamp<double>(count, from, to) * step;
            const QPolygonF line =
                isMeridian ? QPolygonF{{at, reach.top()}, {at, reach.bottom()}} : QPolygonF{{reach.left(), at}, {reach.right(), at}};
            lines.append(
                {densified(line, step / 40, false), isMeridian ? longitudeText(count * step) : latitudeText(count * step), isMeridian});
        }
    }
    return lines;
}

}

QStringList MapProjection::names()
{
    return {u"plain"_s, u"equal-earth"_s, u"robinson"_s, u"mercator"_s, u"albers"_s, u"azimuthal"_s};
}

QRectF MapProjection::extentIn(const QString &text)
{
    QList<double> edges;
    for (const QString &part : text.split(u',')) {
        bool isNumber = false;
        const double number = part.toDouble(&isNumber);
        edges.append(isNumber && std::abs(number) < 1e15 ? number : NAN);
    }
    const auto edge = [&](int index) { return edges.size() == 4 ? edges[index] : NAN; };
    const QRectF extent(QPointF(edge(0), edge(1)), QPointF(edge(2) + (edge(2) < edge(0) ? 360 : 0), edge(3)));
    if (!(extent.width() > 0 && extent.height() > 0)) {
        throw UsageError(i18n("--extent must be four numbers for west, south, east and north, not “%1”", printable(text)));
    }
    return extent;
}

FlatShapes::FlatShapes(const Shapes &shapes, const MapProjection &projection)
    : outlines(shapes.outlines)
{
    constexpr double leastExtent = 1e-12;
    const auto hasArea = [](const QRectF &rect) { return std::min(rect.width(), rect.height()) >= leastExtent; };
    if (!hasArea(boundsOfOutlines(outlines))) {
        shapes.table.refuse(0, i18n("there are no polygons; points and lines cannot be shaded"));
    }
    if (shapes.crs.isEmpty() && !projection.name.isEmpty()) {
        shapes.table.refuse(0, i18n("--projection needs coordinates in degrees, or a file that names its own projection"));
    }
    if (!shapes.areDegrees && (shapes.crs.isEmpty() || (projection.name.isEmpty() && !projection.extent))) {
        bounds = projection.extent.value_or(boundsOfOutlines(outlines));
        if (projection.extent) {
            cropOutlines(outlines, bounds, false);
        }
    } else {
        if (!shapes.areDegrees) {
            reprojectOutlines(outlines, shapes.crs, degreesCrs);
        }
        project(projection.name, shapes.areDegrees ? QString() : shapes.crs, projection.extent);
    }
    if (!hasArea(boundsOfOutlines(outlines)) || !hasArea(bounds)) {
        shapes.table.refuse(0, i18n("no region lies within the extent and the projection"));
    }
}

/// From degrees. @p crs is what applies without a @p name, and empty for the plain grid.
void FlatShapes::project(const QString &name, const QString &crs, std::optional<QRectF> extent)
{
    if (extent && (extent->top() < -90 || extent->bottom() > 90 || extent->width() > 360 || std::abs(extent->left()) > 360)) {
        throw UsageError(i18n("--extent is in degrees: west, south, east and north"));
    }
    joinAcrossDateLine(outlines);
    QRectF shown = extent.value_or(boundsOfOutlines(outlines));
    const QString target = name.isEmpty() ? crs : crsNamed(name, shown);
    QRectF globe(shown.center().x() - 180, -90, 360, 180);
    if (!target.isEmpty()) {
        // The edges of the globe's box must not be taken for the opposite ones.
        constexpr double inset = 1e-7;
        const CrsFacts facts = factsOfCrs(target);
        const double polarCap = facts.isMercator ? 5 : 0;
        globe.moveLeft(longitudeNear(facts.centralMeridian, shown.center().x()) - 180);
        globe.adjust(inset, polarCap, -inset, -polarCap);
    }
    if (extent) {
        cropOutlines(outlines, shown, true);
    }
    if (!target.isEmpty()) {
        cropOutlines(outlines, globe, true);
        shown = extent ? shown & globe : boundsOfOutlines(outlines);
    }
    if (shown.isEmpty()) {
        return;
    }
    if (!name.isEmpty()) {
        const double beyond = extent ? 0 : std::max(shown.width(), shown.height()) / 2;
        graticule = graticuleOf(shown, shown.adjusted(-beyond, -beyond, beyond, beyond) & globe);
    }
    // All goes through the projection at once: the regions, then the extent, then each line.
    const std::size_t regions = outlines.size();
    outlines.push_back(QList<QPolygonF>(extent ? 1 : 0, shown));
    for (QList<QPolygonF> &rings : target.isEmpty() ? std::span<QList<QPolygonF>>() : outlines) {
        std::ranges::transform(rings, rings.begin(), [](const QPolygonF &ring) { return densified(ring, 1, true); });
    }
    std::ranges::transform(graticule, std::back_inserter(outlines), [](const GridLine &line) { return QList<QPolygonF>{line.points}; });
    if (target.isEmpty()) {
        for (QList<QPolygonF> &rings : outlines) {
            std::ranges::transform(rings, rings.begin(), [grid = plainGridOf(shown)](const QPolygonF &ring) { return grid.map(ring); });
        }
    } else {
        reprojectOutlines(outlines, degreesCrs, target);
    }
    for (qsizetype line = 0; line < graticule.size(); ++line) {
        graticule[line].points = outlines[regions + 1 + line].value(0);
    }
    outlines.resize(regions + 1);
    bounds = boundsOfOutlines(outlines);
    outlines.pop_back();
}

}
