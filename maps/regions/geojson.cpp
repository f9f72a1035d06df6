// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/shapes.h"

#include "support/files.h"
#include "support/text.h"

#include <KLocalizedString>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QJsonObject geoJsonIn(const QString &path, const Csv &table)
{
    const QString text = decodeText(readFile(path, maxGeoJsonBytes));
    if (!text.isValidUtf16()) {
        table.refuse(0, i18n("GeoJSON must be Unicode; save it as UTF-8"));
    }
    const QByteArray bytes = text.toUtf8();
    QJsonParseError error;
    const QJsonDocument json = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError) {
        table.refuse(0, i18n("line %1 is not JSON: %2", bytes.left(error.offset).count('\n') + 1, error.errorString()));
    }
    return json.object();
}

void appendPolygon(const QJsonValue &polygon, QList<QPolygonF> &rings)
{
    const QJsonArray lines = polygon.toArray();
    for (const QJsonValue line : lines) {
        QPolygonF &ring = rings.emplace_back();
        const QJsonArray positions = line.toArray();
        // What is not a number is refused with its record.
        for (const QJsonValue position : positions) {
            ring.append({position[0].toDouble(qQNaN()), position[1].toDouble(qQNaN())});
        }
    }
}

void appendGeometry(const QJsonValue &geometry, QList<QPolygonF> &rings)
{
    const QString type = geometry["type"_L1].toString();
    if (type == "Polygon"_L1) {
        appendPolygon(geometry["coordinates"_L1], rings);
    } else if (type == "MultiPolygon"_L1) {
        const QJsonArray polygons = geometry["coordinates"_L1].toArray();
        for (const QJsonValue polygon : polygons) {
            appendPolygon(polygon, rings);
        }
    } else if (type == "GeometryCollection"_L1) {
        const QJsonArray parts = geometry["geometries"_L1].toArray();
        for (const QJsonValue part : parts) {
            appendGeometry(part, rings);
        }
    }
}

QString cellText(const QJsonValue &value)
{
    if (value.isArray() || value.isObject()) {
        return QString::fromUtf8(QJsonDocument::fromVariant(value.toVariant()).toJson(QJsonDocument::Compact));
    }
    return value.isDouble() ? QString::number(value.toDouble(), 'g', 15) : value.toVariant().toString().trimmed();
}

/// A feature's own id counts as one of its properties.
QJsonObject propertiesOf(const QJsonValue &feature)
{
    QJsonObject properties = feature["properties"_L1].toObject();
    if (!properties.contains("id"_L1) && !feature["id"_L1].isUndefined()) {
        properties.insert("id"_L1, feature["id"_L1]);
    }
    return properties;
}

}

Shapes readGeoJson(const QString &path, const RegionProgress &progress)
{
    Shapes shapes(path);
    const QJsonObject top = geoJsonIn(path, shapes.table);
    const QString type = top["type"_L1].toString();
    if (type != "FeatureCollection"_L1 && type != "Feature"_L1) {
        shapes.table.refuse(0, i18n("it is not GeoJSON of the type FeatureCollection or Feature"));
    }
    const QJsonArray features = type == "Feature"_L1 ? QJsonArray{top} : top["features"_L1].toArray();
    QStringList headings;
    QHash<QString, qsizetype> columns;
    int record = 0;
    for (const QJsonValue feature : features) {
        const QJsonObject properties = propertiesOf(feature);
        QStringList cells;
        for (auto property = properties.begin(); property != properties.end(); ++property) {
            const qsizetype column = columns.value(property.key(), headings.size());
            if (column == headings.size()) {
                columns.insert(property.key(), column);
                headings.append(property.key());
            }
            cells.resize(std::max(cells.size(), column + 1));
            cells[column] = cellText(*property);
        }
        shapes.checkSize(features.size(), headings.size());
        QList<QPolygonF> rings;
        appendGeometry(feature["geometry"_L1], rings);
        shapes.add(++record, rings, cells);
        if (progress) {
            progress(record, features.size());
        }
    }
    shapes.table.rows.first().cells = headings;
    return shapes;
}

}
