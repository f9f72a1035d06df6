// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/geo/shapefiles.h"

#include "maps/fileformat.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "support/text.h"

#include <KLocalizedString>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

#include <cpl_string.h>
#include <cpl_vsi.h>

#include <filesystem>
#include <span>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr std::array shapefileParts{"shp", "shx", "dbf", "prj", "cpg"};
constexpr std::size_t neededShapefileParts = 3;

QString endingOfPath(const QString &path)
{
    return path.contains(u'.') ? path.section(u'.', -1).toLower() : QString();
}

/// The paths of an archive's members, and the path by which GDAL knows the archive.
std::pair<QStringList, QByteArray> membersOf(GdalFolder &folder, const QByteArray &archive)
{
    const QByteArray path = "/vsizip/" + folder.add("archive.zip", archive) + '/';
    const CPLStringList names(VSIReadDirRecursive(path.constData()));
    QStringList members;
    for (const char *bytes : std::span(names.List(), names.size())) {
        // macOS adds a file of attributes for each, and a name must not lead out of the archive.
        if (const QString name = fromBytes(bytes); !name.startsWith("__MACOSX/"_L1) && !name.contains("../"_L1)) {
            members.append(name);
        }
    }
    return {members, path};
}

}

std::optional<ShapeFiles::Format> ShapeFiles::formatOf(const QString &path)
{
    static const std::map<QString, Format> formats{
        {u"shp"_s, Format::Shapefile},   {u"shx"_s, Format::Shapefile}, {u"dbf"_s, Format::Shapefile}, {u"zip"_s, Format::ZippedShapefiles},
        {u"gpkg"_s, Format::GeoPackage}, {u"geojson"_s, Format::Json},  {u"json"_s, Format::Json},     {u"topojson"_s, Format::Json},
    };
    const auto found = formats.find(endingOfPath(path));
    return found == formats.end() ? std::nullopt : std::optional(found->second);
}

ShapeFiles::ShapeFiles(const QString &path)
    : m_path(path)
    , m_format(formatOf(path).value_or(Format::Json))
{
    requireLocalPath(path);
    if (!formatOf(path)) {
        refuseKnownFormat(path, i18n("shapes are in a file that ends in .shp, .zip, .gpkg, .geojson, .topojson or .json"));
    }
    if (m_format == Format::Shapefile) {
        readSidecars();
    } else if (m_format == Format::Json) {
        readJson();
    } else {
        m_content = readFile(path, maxShapefileBytes);
    }
}

ShapeFiles::Format ShapeFiles::format() const
{
    return m_format;
}

bool ShapeFiles::mentionsIds() const
{
    return m_format == Format::Json && m_content.contains("\"id\"");
}

void ShapeFiles::refuse(const QString &cause) const
{
    throw Error(i18nc("file: cause", "“%1”: %2", printable(m_path), cause));
}

void ShapeFiles::readSidecars()
{
    std::error_code error;
    if (!std::filesystem::exists(toBytes(m_path).toStdString(), error)) {
        throw Error(i18n("cannot read “%1”: %2", printable(m_path), qt_error_string(error ? error.value() : ENOENT)));
    }
    for (const QByteArray ending : shapefileParts) {
        for (const QByteArray &spelling : {ending.toUpper(), ending}) {
            const QString part = m_path.left(m_path.lastIndexOf(u'.') + 1) + QLatin1StringView(spelling);
            if (std::filesystem::is_regular_file(toBytes(part).toStdString(), error)) {
                m_parts[ending] = readFile(part, maxShapefileBytes);
            }
        }
    }
}

void ShapeFiles::readJson()
{
    const QString text = decodeText(readFile(m_path, maxGeoJsonBytes));
    if (!text.isValidUtf16()) {
        refuse(i18n("GeoJSON must be Unicode; save it as UTF-8"));
    }
    m_content = text.toUtf8();
    // GDAL would pass over a feature that does not say that it is one.
    if (m_content.count("\"geometry\"") > m_content.count("\"Feature\"")) {
        QJsonObject top = QJsonDocument::fromJson(m_content).object();
        QJsonArray features;
        for (const QJsonValue value : top.value("features"_L1).toArray()) {
            QJsonObject feature = value.toObject();
            feature.insert("type"_L1, "Feature"_L1);
            features.append(feature);
        }
        top.insert("features"_L1, features);
        m_content = features.isEmpty() ? m_content : QJsonDocument(top).toJson(QJsonDocument::Compact);
    }
}

void ShapeFiles::refuseJson() const
{
    QJsonParseError error;
    QJsonDocument::fromJson(m_content, &error);
    refuse(error.error == QJsonParseError::NoError
               ? i18n("it is JSON, but not GeoJSON or TopoJSON")
               : i18n("line %1 is not JSON: %2", m_content.left(error.offset).count('\n') + 1, error.errorString()));
}

QStringList ShapeFiles::layersInArchive() const
{
    if (m_format != Format::ZippedShapefiles) {
        return {};
    }
    GdalFolder folder;
    QStringList layers;
    for (const QString &member : membersOf(folder, m_content).first) {
        if (endingOfPath(member) == "shp"_L1) {
            layers.append(member.chopped(4));
        }
    }
    if (layers.isEmpty()) {
        refuse(i18n("it is not a whole ZIP archive with a shapefile in it"));
    }
    return layers;
}

ShapeFiles::Parts ShapeFiles::unpack(const QString &layer) const
{
    GdalFolder folder;
    const auto [members, archive] = membersOf(folder, m_content);
    Parts parts;
    for (const QString &member : members) {
        const QByteArray ending = endingOfPath(member).toLatin1();
        if (member.left(member.size() - 4) != layer || std::ranges::find(shapefileParts, ending) == shapefileParts.end()) {
            continue;
        }
        const QByteArray path = archive + toBytes(member);
        VSIStatBufL facts{};
        if (VSIStatL(path.constData(), &facts) == 0 && facts.st_size > maxShapefileBytes) {
            throw Error(i18n("“%1” is larger than the limit of %2 bytes", printable(member), maxShapefileBytes));
        }
        QByteArray &bytes = parts[ending] = QByteArray(facts.st_size, 0);
        VSILFILE *file = VSIFOpenL(path.constData(), "rb");
        bytes.truncate(file ? VSIFReadL(bytes.data(), 1, bytes.size(), file) : 0);
        if (file) {
            VSIFCloseL(file);
        }
    }
    return parts;
}

/// GDAL reads what it can of a shapefile that is not whole, and says nothing.
void ShapeFiles::checkShapefile(const Parts &parts) const
{
    for (const char *ending : std::span(shapefileParts).first(neededShapefileParts)) {
        if (!parts.contains(ending)) {
            throw Error(i18n("“%1” needs a .%2 file of the same name beside it", printable(m_path), QLatin1StringView(ending)));
        }
    }
    constexpr int header = 100;
    const auto isWhole = [](const QByteArray &part) {
        return part.size() >= header && part.size() >= 2LL * qFromBigEndian<quint32>(part.data() + 24);
    };
    const QByteArray &table = parts.at("dbf");
    if (!isWhole(parts.at("shx"))) {
        refuse(i18n("the .shx file is damaged"));
    }
    if (!isWhole(parts.at("shp"))) {
        refuse(i18n("the .shp file is cut short or damaged"));
    }
    if (table.size() < 32) {
        refuse(i18n("the .dbf file is damaged"));
    }
    const qint64 rows = qFromLittleEndian<quint32>(table.data() + 4);
    if (table.size() < qFromLittleEndian<quint16>(table.data() + 8) + rows * qFromLittleEndian<quint16>(table.data() + 10)) {
        refuse(i18n("the .dbf file is cut short"));
    }
    if (const qint64 count = (2LL * qFromBigEndian<quint32>(parts.at("shx").data() + 24) - header) / 8; count != rows) {
        refuse(i18n("the shapes and the records of the .dbf file differ in number: %1 and %2", count, rows));
    }
}

GdalFolder::Dataset ShapeFiles::open(GdalFolder &folder, const QString &layerInArchive) const
{
    GdalFolder::Dataset dataset;
    if (m_format == Format::Json) {
        folder.add("shapes.json", m_content);
        dataset = folder.open("shapes.json", "GeoJSON", {"ARRAY_AS_STRING=YES", "DATE_AS_STRING=YES"});
        dataset = dataset ? std::move(dataset) : folder.open("shapes.json", "TopoJSON");
        if (!dataset) {
            refuseJson();
        }
    } else if (m_format == Format::GeoPackage) {
        folder.add("shapes.gpkg", m_content);
        dataset = folder.open("shapes.gpkg", "GPKG", {"IMMUTABLE=YES"});
    } else {
        const Parts parts = m_format == Format::Shapefile ? m_parts : unpack(layerInArchive);
        checkShapefile(parts);
        for (const auto &[ending, bytes] : parts) {
            folder.add("shapes." + ending, bytes);
        }
        // Many tables name the wrong code page, so their bytes are taken as they are.
        dataset = folder.open("shapes.shp", "ESRI Shapefile", {"ENCODING="});
    }
    const QString cause = takeGdalError();
    if (!dataset) {
        refuse(cause.isEmpty() ? i18n("it is damaged, or has no shapes") : cause);
    }
    return dataset;
}

}
