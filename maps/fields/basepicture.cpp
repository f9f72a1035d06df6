// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/basepicture.h"

#include "maps/fields/plate.h"
#include "maps/fileformat.h"
#include "maps/geo/longitudes.h"
#include "maps/grids/geotiff.h"
#include "maps/grids/units.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>

#include <QBuffer>
#include <QImageReader>

#include <cmath>
#include <span>

namespace Scenery
{
namespace
{

QImage shadedRelief(const FieldData &field)
{
    // A middle gray shows on light and on dark, and is no color of the scale.
    constexpr int gray = 128;
    constexpr double seaOpacity = 0.1;
    constexpr double coastOpacity = 0.4;
    const FieldData::Values values = field.read(0);
    double least = INFINITY;
    double most = -least;
    for (const double value : *values) {
        least = value < least ? value : least;
        most = value > most ? value : most;
    }
    const double coast = least < 0 && most > 0 ? 0 : least;
    QImage image(field.size(), QImage::Format_ARGB32_Premultiplied);
    std::ranges::transform(*values, reinterpret_cast<QRgb *>(image.bits()), [&](double value) {
        const double height = most > coast && value > coast ? std::sqrt((value / 2 - coast / 2) / (most / 2 - coast / 2)) : 0;
        const double opacity = std::isnan(value) ? 0 : value < coast ? seaOpacity : std::lerp(coastOpacity, 1, height);
        return qPremultiply(qRgba(gray, gray, gray, qRound(255 * opacity)));
    });
    return image;
}

QImage colorsOf(const GeoTiff &tiff)
{
    QImage image(tiff.grid.size(), QImage::Format_ARGB32_Premultiplied);
    image.fill(0);
    auto *pixels = reinterpret_cast<QRgb *>(image.bits());
    for (int band = 0; band < 3; ++band) {
        std::ranges::transform(tiff.readBand(band), std::span(pixels, image.sizeInBytes() / 4), pixels, [band](double value, QRgb pixel) {
            return std::isnan(value) ? pixel : pixel | 0xFF000000 | static_cast<QRgb>(std::clamp(value, 0.0, 255.0)) << (16 - 8 * band);
        });
    }
    return image;
}

/// Converts a base's axis to the units of the field's. Returns false if they do not measure the same.
bool convertAxis(Axis &axis, const Axis &field)
{
    const bool areAlike = axis.units.isEmpty() || field.units.isEmpty() || axis.isLongitude() || axis.isLatitude();
    const std::optional<double> factor = areAlike ? 1 : convertUnits(1, axis.units, field.units);
    std::ranges::transform(axis.values, axis.values.begin(), [&](double value) { return value * factor.value_or(1); });
    return factor && axis.hasExtent() && axis.isLongitude() == field.isLongitude() && axis.isLatitude() == field.isLatitude();
}

bool overlap(const Bounds &one, const Bounds &other, bool isGeographic)
{
    const double middle = (one.left + one.right) / 2;
    const double turns = isGeographic ? longitudeNear(middle, (other.left + other.right) / 2) - middle : 0;
    const auto rectOf = [](const Bounds &each) {
        return QRectF(QPointF(each.left, each.top), QPointF(each.right, each.bottom)).normalized();
    };
    return rectOf(one).translated(turns, 0).intersects(rectOf(other));
}

}

BasePicture BasePicture::under(const Plate &plate) const
{
    const Grid &field = plate.grid();
    BasePicture placed = *this;
    const auto isPlaced = [](const Grid &each) { return each.mesh || (each.columns.hasExtent() && each.rows.hasExtent()); };
    if (isPlaced(grid) && isPlaced(field)) {
        const bool areComparable = grid.isGeographic() || field.isGeographic()
            ? grid.isGeographic() && field.isGeographic()
            : convertAxis(placed.grid.columns, field.columns) && convertAxis(placed.grid.rows, field.rows);
        if (!areComparable || !overlap(placed.grid.bounds(), plate.bounds(), grid.isGeographic())) {
            throw Error(i18n("the base “%1” does not lie under the field: it has %2, and the field has %3", name, grid.describe(),
                             field.describe()));
        }
        return placed;
    }
    const Bounds &edges = plate.bounds();
    placed.grid = {Axis::even(image.width(), edges.left, edges.right), Axis::even(image.height(), edges.top, edges.bottom), {}};
    if (image.size() == field.size() && !grid.mesh) {
        placed.grid = field;
        return placed;
    }
    const auto isShapedLike = [&](QSizeF size) {
        return std::abs(image.width() * size.height() / image.height() / size.width() - 1) < 0.05;
    };
    if (isPlaced(grid) && (grid.mesh || !isShapedLike(field.size()))) {
        throw Error(i18n("the base “%1” cannot be placed, because the field has no coordinates", name));
    }
    if (isPlaced(grid) || (field.isGeographic() && !isShapedLike(plate.size()) && !isShapedLike(field.size()))) {
        placed.warnings << i18n("the base “%1” is stretched over the field, because only one of the two has coordinates", name);
    }
    return placed;
}

BasePicture readBase(const GridAddress &address)
{
    const QString name = printable(address.path);
    if (!address.variables.isEmpty() || isNetCdf(address.path)) {
        const FieldData field = readField(address);
        return {field.name, shadedRelief(field), field.grid, field.warnings};
    }
    requireLocalPath(address.path);
    QByteArray content = readFile(address.path, maxFieldFileBytes);
    QBuffer buffer(&content);
    QImageReader reader(&buffer);
    const bool isPicture = isPictureFormat(reader.format());
    if (GeoTiff::beginsAsOne(content)) {
        if (const GeoTiff tiff(name, content); tiff.grid.hasCoordinates() || !isPicture || !tiff.isPicture) {
            return {name, tiff.isColored ? colorsOf(tiff) : shadedRelief(fieldOf(tiff, name)), tiff.grid};
        }
    }
    if (!isPicture) {
        refuseKnownFormat(address.path, i18n("a base is a picture, a GeoTIFF or a NetCDF file"));
        throw Error(i18n("“%1” is neither a picture nor a NetCDF file", name));
    }
    return {name, readPicture(reader, name).convertToFormat(QImage::Format_ARGB32_Premultiplied), {}};
}

double placeOnBase(const Axis &axis, double coordinate)
{
    if (axis.size == 1) {
        return 0.5;
    }
    // Half a cell of grace closes the seam of a grid that goes round the world.
    const double found = axis.placeOf(axis.isLongitude() ? longitudeFrom(coordinate, axis.coordinateAt(0)) : coordinate);
    return found >= -0.5 && found <= axis.size + 0.5 ? found : NAN;
}

}
