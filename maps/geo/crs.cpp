// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/geo/crs.h"

#include "maps/geo/gdal.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <cpl_string.h>
#include <ogr_spatialref.h>

#include <cmath>
#include <numbers>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

OGRSpatialReference parsedCrs(const QString &text)
{
    OGRSpatialReference crs;
    // The limitations keep the text from being taken for a file's name or a URL.
    if (crs.SetFromUserInput(text.toUtf8().constData(), OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) != OGRERR_NONE) {
        constexpr int longestQuote = 80;
        throw Error(i18n("“%1” is no projection that PROJ knows", printable(text.left(longestQuote))));
    }
    crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

}

CrsFacts factsOfCrs(const QString &crs)
{
    CrsFacts facts;
    withGdal([&] {
        const OGRSpatialReference parsed = parsedCrs(crs);
        facts.isOnGlobe = parsed.IsGeographic() || parsed.IsProjected();
        facts.isDegrees = parsed.IsGeographic() && !parsed.IsDerivedGeographic() && parsed.GetPrimeMeridian() == 0
            && std::abs(parsed.GetAngularUnits() * 180 / std::numbers::pi - 1) < 1e-6;
        if (parsed.IsProjected()) {
            facts.centralMeridian = parsed.GetNormProjParm(SRS_PP_CENTRAL_MERIDIAN, parsed.GetNormProjParm(SRS_PP_LONGITUDE_OF_CENTER));
            facts.isMercator = QByteArray(parsed.GetAttrValue("PROJECTION")).startsWith("Mercator");
        }
    });
    return facts;
}

void reproject(std::span<QPointF> points, const QString &from, const QString &to)
{
    withGdal([&] {
        const OGRSpatialReference source = parsedCrs(from);
        const OGRSpatialReference target = parsedCrs(to);
        const std::unique_ptr<OGRCoordinateTransformation> transformation(OGRCreateCoordinateTransformation(&source, &target));
        if (!transformation) {
            throw Error(i18n("PROJ finds no way from “%1” to “%2”", printable(QString::fromUtf8(source.GetName())),
                             printable(QString::fromUtf8(target.GetName()))));
        }
        transformation->SetEmitErrors(false);
        std::vector<double> xs(points.size());
        std::vector<double> ys(points.size());
        std::vector<int> found(points.size());
        std::ranges::transform(points, xs.begin(), &QPointF::x);
        std::ranges::transform(points, ys.begin(), &QPointF::y);
        transformation->Transform(points.size(), xs.data(), ys.data(), nullptr, found.data());
        for (std::size_t i = 0; i < points.size(); ++i) {
            points[i] = found[i] && std::isfinite(xs[i] + ys[i]) ? QPointF(xs[i], ys[i]) : QPointF(NAN, NAN);
        }
    });
}

QString crsOfGridMapping(const QList<std::pair<QString, QString>> &attributes)
{
    QString text;
    withGdal([&] {
        CPLStringList list;
        for (const auto &[name, value] : attributes) {
            list.SetNameValue(name.toUtf8().constData(), value.toUtf8().constData());
        }
        // Many files leave the globe's size out, which GDAL needs even to rotate a pole.
        if (!list["earth_radius"] && !list["semi_major_axis"]) {
            list.SetNameValue("semi_major_axis", "6378137").SetNameValue("inverse_flattening", "298.257223563");
        }
        if (OGRSpatialReference crs; crs.importFromCF1(list.List(), "m") == OGRERR_NONE) {
            if (crs.IsProjected() && crs.GetLinearUnits() != 1) {
                crs.SetLinearUnitsAndUpdateParameters(SRS_UL_METER, 1);
            }
            text = textOfCrs(&crs);
        }
    });
    return text;
}

}
