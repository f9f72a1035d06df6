// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/csv.h"
#include "maps/geo/gdal.h"

#include <map>

namespace Scenery
{

constexpr qsizetype maxShapefileBytes = 128 << 20;
constexpr qsizetype maxGeoJsonBytes = 64 << 20;

/// The bytes of a geographic file and of its sidecars, for GDAL to read. Failures throw Error.
class ShapeFiles
{
public:
    enum class Format { Shapefile, ZippedShapefiles, GeoPackage, Json };

    /// None for another ending.
    static std::optional<Format> formatOf(const QString &path);

    explicit ShapeFiles(const QString &path);

    Format format() const;
    /// Whether a feature of a JSON file may have an id.
    bool mentionsIds() const;

    /// The functions below need withGdal(). Each shapefile of an archive is one of its layers.
    QStringList layersInArchive() const;
    GdalFolder::Dataset open(GdalFolder &folder, const QString &layerInArchive) const;

private:
    /// By their endings in lower case.
    using Parts = std::map<QByteArray, QByteArray>;

    void readSidecars();
    void readJson();
    Parts unpack(const QString &layer) const;
    void checkShapefile(const Parts &parts) const;
    [[noreturn]] void refuseJson() const;
    [[noreturn]] void refuse(const QString &cause) const;

    QString m_path;
    Format m_format;
    QByteArray m_content;
    Parts m_parts;
};

}
