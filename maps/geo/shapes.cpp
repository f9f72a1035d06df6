// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/geo/shapes.h"

#include "maps/geo/crs.h"
#include "maps/geo/shapefiles.h"
#include "maps/regions/regions.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <QStringDecoder>

#include <ogrsf_frmts.h>

#include <numeric>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Far beyond any map in meters. Some programs write the largest double for a point that is missing.
constexpr double farthestCoordinate = 1e15;
/// An index or a topology may lead to one large shape many times over.
constexpr qint64 mostShapePoints = 16 << 20;

void appendRings(const OGRGeometry &geometry, bool takesLines, QList<QPolygonF> &rings)
{
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (geometry.hasCurveGeometry()) {
        const std::unique_ptr<OGRGeometry> straight(geometry.getLinearGeometry());
        if (straight && !straight->hasCurveGeometry()) {
            appendRings(*straight, takesLines, rings);
        }
    } else if (type == wkbPolygon) {
        for (const OGRLinearRing *ring : *geometry.toPolygon()) {
            appendRings(*ring, true, rings);
        }
    } else if (type == wkbLineString && takesLines) {
        const OGRLineString &line = *geometry.toLineString();
        QPolygonF &points = rings.emplace_back(line.getNumPoints());
        for (int index = 0; index < points.size(); ++index) {
            points[index] = {line.getX(index), line.getY(index)};
        }
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection)) {
        for (const OGRGeometry *part : *geometry.toGeometryCollection()) {
            appendRings(*part, takesLines, rings);
        }
    }
}

/// Text is left as its bytes, one for each character.
QString rawCell(const OGRFeature &feature, int field)
{
    const OGRFieldDefn &column = *feature.GetFieldDefnRef(field);
    if (!feature.IsFieldSetAndNotNull(field)) {
        return {};
    }
    if (column.GetSubType() == OFSTBoolean) {
        return feature.GetFieldAsInteger(field) == 0 ? u"false"_s : u"true"_s;
    }
    if (column.GetType() == OFTReal) {
        return QString::number(feature.GetFieldAsDouble(field), 'g', column.GetSubType() == OFSTFloat32 ? 7 : 15);
    }
    QString text = QString::fromLatin1(feature.GetFieldAsString(field));
    return column.GetType() == OFTDate || column.GetType() == OFTDateTime ? text.replace(u'/', u'-') : text;
}

/// The name by which Qt knows what a .cpg file or the table's language driver says, or nothing.
QString codePageOf(OGRLayer &layer)
{
    const QString page = QString::fromLatin1(layer.GetMetadataItem("CPG_VALUE", "SHAPEFILE")).trimmed().remove("ANSI "_L1);
    if (page.isEmpty()) {
        const QString ofDriver = QString::fromLatin1(layer.GetMetadataItem("ENCODING_FROM_LDID", "SHAPEFILE"));
        return ofDriver == "ISO-8859-1"_L1 ? u"windows-1252"_s : ofDriver;
    }
    if (page.startsWith("8859"_L1)) {
        return "ISO-8859-"_L1 + page.mid(4).remove(u'-');
    }
    return page.toInt() > 0 ? QString("cp"_L1 + page) : page;
}

/// Turns the table's bytes into text. What is valid UTF-8 is taken as such, since many files name the wrong code page.
void decodeTable(Csv &table, const QString &codePage, const QString &wanted)
{
    QStringDecoder decoder(wanted.isEmpty() ? codePage : wanted);
    if (!wanted.isEmpty() && !decoder.isValid()) {
        throw UsageError(i18n("unknown encoding “%1”; --encoding takes a name such as windows-1250 or Shift_JIS", printable(wanted)));
    }
    for (CsvRow &row : table.rows) {
        for (QString &cell : row.cells) {
            const QByteArray bytes = cell.toLatin1();
            if (!bytes.isValidUtf8() && !decoder.isValid()) {
                table.warnings.append(
                    i18n("“%1” is not Unicode, and is read as Windows-1252; --encoding names another code page", printable(table.name)));
                decoder = QStringDecoder(QStringDecoder(u"windows-1252"_s).isValid() ? u"windows-1252"_s : u"ISO-8859-1"_s);
            }
            decoder.resetState();
            cell = (bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString(decoder(bytes))).trimmed();
        }
    }
}

/// The properties in JSON have no order of their own.
void sortColumns(Csv &table)
{
    const QStringList headings = table.rows.first().cells;
    std::vector<qsizetype> order(headings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](qsizetype column) { return headings[column]; });
    for (CsvRow &row : table.rows) {
        const QStringList cells = row.cells;
        std::ranges::transform(order, row.cells.begin(), [&](qsizetype column) { return cells[column]; });
    }
}

QStringList layersOf(GDALDataset &dataset, bool takesLines)
{
    QStringList names;
    for (OGRLayer *layer : dataset.GetLayers()) {
        const OGRwkbGeometryType type = wkbFlatten(layer->GetGeomType());
        const bool isLines = OGR_GT_IsCurve(type) || OGR_GT_IsSubClassOf(type, wkbMultiCurve);
        if (dataset.GetLayerCount() == 1 || (type != wkbNone && type != wkbPoint && type != wkbMultiPoint && (takesLines || !isLines))) {
            names.append(fromBytes(layer->GetName()));
        }
    }
    return names;
}

QString chosenLayer(const QStringList &layers, const QString &wanted, const Csv &table)
{
    const QString list = printable(layers.join(", "_L1));
    if (layers.isEmpty()) {
        table.refuse(0, i18n("there are no polygons; points and lines cannot be shaded"));
    }
    if (wanted.isEmpty() && layers.size() > 1) {
        table.refuse(0, i18n("it has several layers, and --layer names one: %1", list));
    }
    if (!wanted.isEmpty() && !layers.contains(wanted)) {
        table.refuse(0, i18n("it has no layer “%1” with polygons, but only: %2", printable(wanted), list));
    }
    return wanted.isEmpty() ? layers.first() : wanted;
}

class LayerReader
{
public:
    LayerReader(OGRLayer &layer, const ShapeFiles &files, const ShapeOptions &options, Shapes &shapes)
        : m_layer(layer)
        , m_shapes(shapes)
        , m_areLines(options.areLines)
        , m_columns(m_areLines ? 0 : layer.GetLayerDefn()->GetFieldCount())
        , m_addsIds(!m_areLines && files.mentionsIds() && layer.GetLayerDefn()->GetFieldIndexCaseSensitive("id") < 0)
        , m_countsByIds(files.format() == ShapeFiles::Format::Shapefile || files.format() == ShapeFiles::Format::ZippedShapefiles)
    {
    }

    void read(const RegionProgress &progress)
    {
        const qint64 count = m_layer.GetFeatureCount();
        checkSize(count);
        QStringList &headings = m_shapes.table.rows.first().cells;
        for (int field = 0; field < m_columns; ++field) {
            headings.append(QString::fromLatin1(m_layer.GetLayerDefn()->GetFieldDefn(field)->GetNameRef()));
        }
        headings += m_addsIds ? QStringList{u"id"_s} : QStringList();
        takeGdalError();
        // GDAL passes over the records of a shapefile that are marked as deleted.
        const auto skipTo = [&](qint64 next) {
            while (m_countsByIds && m_record < next) {
                m_shapes.skipped.append(++m_record);
            }
        };
        for (OGRFeatureUniquePtr feature; feature.reset(m_layer.GetNextFeature()), feature;) {
            skipTo(feature->GetFID());
            add(*feature);
            if (progress) {
                progress(m_record, count);
            }
        }
        if (const QString cause = m_error.isEmpty() ? takeGdalError() : m_error; !cause.isEmpty()) {
            m_shapes.table.refuse(0, cause);
        }
        skipTo(count);
    }

private:
    void checkSize(qint64 records) const
    {
        if (!m_areLines && records > RegionCover::mostRegions) {
            m_shapes.table.refuse(0, i18n("there are more than %1 regions", RegionCover::mostRegions));
        }
        if (records * m_columns > maxCsvCells) {
            m_shapes.table.refuse(0, i18n("the table has more than %1 cells", maxCsvCells));
        }
    }

    void add(const OGRFeature &feature)
    {
        checkSize(++m_record);
        QList<QPolygonF> rings;
        if (const OGRGeometry *geometry = feature.GetGeometryRef()) {
            appendRings(*geometry, m_areLines, rings);
        }
        const auto isUsable = [](const QPolygonF &ring) {
            return std::ranges::all_of(ring, [](QPointF point) { return point.manhattanLength() < farthestCoordinate; });
        };
        // GDAL reads JSON ahead, so its error may be for a later record.
        m_error = m_error.isEmpty() ? takeGdalError() : m_error;
        if ((!m_error.isEmpty() && !feature.GetGeometryRef()) || !std::ranges::all_of(rings, isUsable)) {
            m_shapes.table.refuse(m_record, i18n("a coordinate is not a usable number, or the shape is damaged"));
        }
        rings.removeIf([&](const QPolygonF &ring) { return ring.size() < (m_areLines ? 2 : 3); });
        m_points = std::transform_reduce(rings.begin(), rings.end(), m_points, std::plus(), std::mem_fn(&QPolygonF::size));
        if (m_points > mostShapePoints) {
            m_shapes.table.refuse(0, i18n("the shapes have more than %1 points", mostShapePoints));
        }
        if (rings.isEmpty()) {
            m_shapes.skipped.append(m_record);
            return;
        }
        QStringList cells;
        for (int field = 0; field < m_columns; ++field) {
            cells.append(rawCell(feature, field));
        }
        cells += m_addsIds ? QStringList{QString::number(feature.GetFID())} : QStringList();
        m_shapes.outlines.push_back(std::move(rings));
        m_shapes.table.rows.append({m_record, cells});
    }

    OGRLayer &m_layer;
    Shapes &m_shapes;
    bool m_areLines;
    int m_columns;
    /// GDAL keeps a feature's id apart if it is a number.
    bool m_addsIds;
    bool m_countsByIds;
    QString m_error;
    int m_record = 0;
    qint64 m_points = 0;
};

void findPlaceOnGlobe(Shapes &shapes)
{
    const auto fitsDegrees = [](const QList<QPolygonF> &rings) {
        return std::ranges::all_of(rings, [](const QPolygonF &ring) {
            return std::ranges::all_of(ring, [](QPointF point) { return std::abs(point.x()) <= 360.1 && std::abs(point.y()) <= 90.1; });
        });
    };
    // GeoJSON claims degrees for whatever it holds.
    const CrsFacts facts = shapes.crs.isEmpty() ? CrsFacts{.isDegrees = true} : factsOfCrs(shapes.crs);
    shapes.areDegrees = facts.isDegrees && std::ranges::all_of(shapes.outlines, fitsDegrees);
    if (facts.isDegrees || !facts.isOnGlobe) {
        shapes.crs = shapes.areDegrees ? QString(degreesCrs) : QString();
    }
}

}

bool hasShapeEnding(const QString &path)
{
    return ShapeFiles::formatOf(path).has_value();
}

QStringList shapeLayers(const QString &path)
{
    const std::optional<ShapeFiles::Format> format = ShapeFiles::formatOf(path);
    if (!format || format == ShapeFiles::Format::Shapefile || path.endsWith(".geojson"_L1, Qt::CaseInsensitive)) {
        return {};
    }
    const ShapeFiles files(path);
    QStringList layers;
    withGdal([&] {
        GdalFolder folder;
        layers = format == ShapeFiles::Format::ZippedShapefiles ? files.layersInArchive() : layersOf(*files.open(folder, {}), false);
    });
    return layers;
}

Shapes readShapes(const QString &path, const ShapeOptions &options, const RegionProgress &progress)
{
    const ShapeFiles files(path);
    Shapes shapes{{}, {path, {CsvRow()}, u',', {{}, CsvOptions::Decimal::Point}, {}, true}, {}, false, {}};
    QString codePage;
    withGdal([&] {
        GdalFolder folder;
        const QStringList inArchive = files.layersInArchive();
        const GdalFolder::Dataset dataset =
            files.open(folder, inArchive.isEmpty() ? QString() : chosenLayer(inArchive, options.layer, shapes.table));
        const QString name =
            chosenLayer(layersOf(*dataset, options.areLines), inArchive.isEmpty() ? options.layer : QString(), shapes.table);
        OGRLayer &layer = *(dataset->GetLayerCount() == 1 ? dataset->GetLayer(0) : dataset->GetLayerByName(toBytes(name).constData()));
        LayerReader(layer, files, options, shapes).read(progress);
        codePage = codePageOf(layer);
        shapes.crs = textOfCrs(layer.GetSpatialRef());
    });
    decodeTable(shapes.table, codePage, options.encoding);
    if (files.format() == ShapeFiles::Format::Json) {
        sortColumns(shapes.table);
    }
    findPlaceOnGlobe(shapes);
    return shapes;
}

}
