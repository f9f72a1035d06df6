// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fileformat.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <QMimeDatabase>

#include <filesystem>
#include <fstream>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// The formats of the sciences, which the MIME database lacks or names only by their container.
QString scientificFormatOf(const QByteArray &head, const QString &path)
{
    struct Signature {
        qsizetype offset;
        QByteArrayView bytes;
        const char *name;
    };
    constexpr auto signatures = std::to_array<Signature>({
        {0, "GRIB", "GRIB"},
        {0, "BUFR", "BUFR"},
        {0, "\x0E\x03\x13\x01", "HDF4"},
        {0, "\x89HDF", "NetCDF-4 / HDF5"},
        {0, "CDF\x01", "NetCDF"},
        {0, "CDF\x02", "NetCDF"},
        {0, "CDF\x05", "NetCDF"},
        {0, "II*", "TIFF / GeoTIFF"},
        {0, "II+", "TIFF / GeoTIFF"},
        {0, {"MM\0", 3}, "TIFF / GeoTIFF"},
        {0, {"\0\0\x27\x0A", 4}, "ESRI Shapefile"},
        {0, "fgb\x03", "FlatGeobuf"},
        {0, "PAR1", "Parquet"},
        {0, "NRRD0", "NRRD"},
        {4, "n+2", "NIfTI-2"},
        {68, "GPKG", "GeoPackage"},
        {68, "GP10", "GeoPackage"},
        {128, "DICM", "DICOM"},
        {344, "n+1", "NIfTI"},
        {344, "ni1", "NIfTI"},
    });
    for (const auto &[offset, bytes, name] : signatures) {
        if (head.mid(offset).startsWith(bytes)) {
            return QString::fromLatin1(name);
        }
    }
    // These are compressed, or begin with no signature.
    for (const auto &[ending, name] : {std::pair{".nii.gz"_L1, u"NIfTI"_s},
                                       {".mgz"_L1, u"FreeSurfer MGH"_s},
                                       {".pp"_L1, u"Met Office PP"_s},
                                       {".grb"_L1, u"GRIB"_s},
                                       {".grib2"_L1, u"GRIB"_s},
                                       {".geojson"_L1, u"GeoJSON"_s},
                                       {".topojson"_L1, u"TopoJSON"_s}}) {
        if (path.endsWith(ending, Qt::CaseInsensitive)) {
            return name;
        }
    }
    return {};
}

QString formatOfFile(const QString &path)
{
    const QByteArray head = headOfFile(path);
    if (head.isEmpty()) {
        return {};
    }
    if (QString name = scientificFormatOf(head, path); !name.isEmpty()) {
        return name;
    }
    const QMimeType type = QMimeDatabase().mimeTypeForFileNameAndData(path, head);
    const bool isStructured = type.inherits(u"application/json"_s) || type.inherits(u"application/xml"_s);
    const bool isMisnamed = QMimeDatabase().mimeTypeForData(head).name() == "text/plain"_L1 && !type.inherits(u"text/plain"_s);
    return type.isDefault() || isMisnamed || (type.inherits(u"text/plain"_s) && !isStructured) ? QString() : type.comment();
}

}

QByteArray headOfFile(const QString &path)
{
    constexpr int headBytes = 1024;
    const QByteArray name = toBytes(path);
    if (std::error_code error; !std::filesystem::is_regular_file(name.constData(), error)) {
        return {};
    }
    std::ifstream file(name.constData(), std::ios::binary);
    QByteArray head(headBytes, 0);
    return head.first(file.read(head.data(), headBytes).gcount());
}

void requireLocalPath(const QString &path)
{
    if (std::error_code error;
        (path.startsWith("/vsi"_L1) || path.contains("://"_L1)) && !std::filesystem::exists(toBytes(path).constData(), error)) {
        throw Error(i18n("“%1” is a URL or a virtual path, and only local files are read", printable(path)));
    }
}

void refuseKnownFormat(const QString &path, const QString &wanted)
{
    if (const QString format = formatOfFile(path); !format.isEmpty()) {
        throw Error(i18nc("a file, its format, and a clause on what would do", "“%1” has the format “%2”, but %3", printable(path), format,
                          wanted));
    }
}

}
