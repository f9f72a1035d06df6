// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/geotiff.h"

#include "maps/geo/crs.h"
#include "maps/geo/gdal.h"
#include "maps/grids/layout.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <gdal_priv.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

[[noreturn]] void refuseTiff(const QString &name)
{
    const QString cause = takeGdalError();
    throw Error(i18n("cannot read “%1”: %2", name, cause.isEmpty() ? i18n("it is truncated or damaged") : cause));
}

void withTiff(const QString &name, const QByteArray &content, const std::function<void(GDALDataset &)> &use)
{
    withGdal([&] {
        GdalFolder folder;
        folder.add("raster.tif", content);
        const GdalFolder::Dataset dataset = folder.open("raster.tif", "GTiff");
        if (!dataset || dataset->GetRasterCount() == 0) {
            refuseTiff(name);
        }
        use(*dataset);
    });
}

}

bool GeoTiff::beginsAsOne(QByteArrayView content)
{
    return QByteArrayList{"II*\0"_ba, "II+\0"_ba, "MM\0*"_ba, "MM\0+"_ba}.contains(content.left(4).toByteArray());
}

GeoTiff::GeoTiff(QString name, QByteArray content)
    : m_name(std::move(name))
    , m_content(std::move(content))
{
    std::optional<std::array<double, 6>> transform;
    QString crs;
    withTiff(m_name, m_content, [&](GDALDataset &dataset) {
        grid.columns.size = dataset.GetRasterXSize();
        grid.rows.size = dataset.GetRasterYSize();
        limitCells(m_name, grid.columns.size, grid.rows.size);
        bands = dataset.GetRasterCount();
        GDALRasterBand &first = *dataset.GetRasterBand(1);
        isColored = bands >= 3 && first.GetColorInterpretation() == GCI_RedBand && first.GetRasterDataType() == GDT_Byte;
        isPicture = first.GetRasterDataType() == GDT_Byte || first.GetRasterDataType() == GDT_UInt16;
        title = bands == 1 ? printable(QString::fromUtf8(first.GetDescription())) : QString();
        units = printable(QString::fromUtf8(first.GetUnitType()));
        if (GDALDataTypeIsComplex(first.GetRasterDataType())) {
            throw Error(i18n("cannot read “%1”: %2", m_name, i18n("its cells are complex numbers")));
        }
        if (GDALGetGeoTransform(&dataset, transform.emplace().data()) != CE_None) {
            transform.reset();
        }
        if (!transform && dataset.GetGCPCount() > 0) {
            throw Error(i18n("“%1” cannot be placed: %2", m_name, i18n("it has only control points, and must be warped first")));
        }
        crs = textOfCrs(dataset.GetSpatialRef());
    });
    if (transform) {
        place(*transform, crs);
    }
}

void GeoTiff::place(const std::array<double, 6> &transform, const QString &crs)
{
    const auto pointAt = [&](QPointF place) {
        return QPointF(transform[0] + place.x() * transform[1] + place.y() * transform[2],
                       transform[3] + place.x() * transform[4] + place.y() * transform[5]);
    };
    const CrsFacts facts = crs.isEmpty() ? CrsFacts() : factsOfCrs(crs);
    const bool isUpright = transform[2] == 0 && transform[4] == 0;
    if (facts.isOnGlobe && !(facts.isDegrees && isUpright)) {
        grid.mesh = std::make_shared<const Mesh>(grid.size(), [&](std::span<QPointF> places) {
            std::ranges::transform(places, places.begin(), pointAt);
            reproject(places, crs, degreesCrs);
        });
    } else {
        for (const auto &[axis, isAcross] : {std::pair{&grid.columns, true}, {&grid.rows, false}}) {
            axis->name = isAcross ? u"x"_s : u"y"_s;
            axis->role =
                facts.isDegrees ? (isAcross ? Axis::Role::Longitude : Axis::Role::Latitude) : (isAcross ? Axis::Role::X : Axis::Role::Y);
            for (int cell = 0; cell < axis->size; ++cell) {
                axis->values.push_back(isAcross ? pointAt({cell + 0.5, 0}).x() : pointAt({0, cell + 0.5}).y());
            }
            axis->checkDegrees();
        }
        m_order = PlaneOrder::straighten(grid.columns, grid.rows);
    }
    const bool isFinite = std::abs(pointAt(QPointF(grid.columns.size, grid.rows.size)).manhattanLength()) < 1e300;
    if (grid.mesh ? !grid.mesh->isConnected() : !isUpright || !isFinite || !grid.columns.isOrdered() || !grid.rows.isOrdered()) {
        throw Error(i18n("“%1” cannot be placed: %2", m_name, i18n("its coordinates lie neither on the globe nor along its rows")));
    }
}

std::vector<double> GeoTiff::readBand(int band) const
{
    const QSize size = grid.size();
    std::vector<double> values(qsizetype{size.width()} * size.height());
    withTiff(m_name, m_content, [&](GDALDataset &dataset) {
        GDALRasterBand &own = *dataset.GetRasterBand(band + 1);
        std::vector<GByte> mask(values.size());
        const auto read = [&](GDALRasterBand &from, void *into, GDALDataType type) {
            if (GDALRasterIO(&from, GF_Read, 0, 0, size.width(), size.height(), into, size.width(), size.height(), type, 0, 0) != CE_None) {
                refuseTiff(m_name);
            }
        };
        read(own, values.data(), GDT_Float64);
        read(*own.GetMaskBand(), mask.data(), GDT_Byte);
        std::ranges::transform(values, mask, values.begin(),
                               [scale = own.GetScale(), offset = own.GetOffset()](double stored, GByte valid) {
                                   return valid && std::isfinite(stored * scale + offset) ? stored * scale + offset : NAN;
                               });
    });
    m_order.apply(values, size);
    return values;
}

}
