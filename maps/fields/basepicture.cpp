// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/basepicture.h"

#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>

#include <QBuffer>
#include <QImageReader>

#include <cmath>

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

QImage readBaseImage(const QString &path)
{
    QByteArray content = readFile(path, maxFieldFileBytes);
    QBuffer buffer(&content);
    QImageReader reader(&buffer);
    if (!isPictureFormat(reader.format())) {
        throw Error(i18n("“%1” is neither a picture nor a NetCDF file", printable(path)));
    }
    return readPicture(reader, printable(path)).convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

}

BasePicture readBase(const GridAddress &address)
{
    if (!address.variables.isEmpty() || isNetCdf(address.path)) {
        const FieldData field = readField(address);
        return {shadedRelief(field), field.columns, field.rows};
    }
    BasePicture base{readBaseImage(address.path), {}, {}};
    base.columns.size = base.image.width();
    base.rows.size = base.image.height();
    return base;
}

double placeOnBase(const Axis &base, const Axis &field, double place)
{
    if (base.values.size() < 2 || field.values.size() < 2) {
        return place / field.size * base.size;
    }
    double coordinate = field.coordinateAt(place);
    if (base.isLongitude()) {
        coordinate -= 360 * std::floor((coordinate - base.coordinateAt(0)) / 360);
    }
    // Half a cell of grace closes the seam of a grid that goes round the world.
    const double found = base.placeOf(coordinate);
    return found >= -0.5 && found <= base.size + 0.5 ? found : NAN;
}

}
