// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/regiondata.h"

#include "maps/regions/keys.h"
#include "maps/regions/pictureregions.h"
#include "maps/regions/polygonregions.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/pngreader.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

bool hasEnding(const QString &path, const QStringList &endings)
{
    return path.contains(u'.') && endings.contains(path.section(u'.', -1), Qt::CaseInsensitive);
}

bool isShapefile(const QString &path)
{
    return hasEnding(path, {u"shp"_s, u"shx"_s, u"dbf"_s});
}

}

bool RegionSource::hasShapes() const
{
    return isShapefile(regions) || hasEnding(regions, {u"geojson"_s, u"json"_s});
}

RegionData::RegionData(const RegionSource &source, const RegionProgress &progress)
{
    if (source.hasShapes()) {
        readShapes(source, progress);
    } else {
        readPicture(source);
    }
    for (const RegionTable &table : m_tables) {
        m_headings += table.headings();
        m_notes = table.csv().warnings + m_notes;
    }
    m_labelColumn = source.labelColumn.isEmpty() ? findLabelColumn() : column(source.labelColumn);
    const auto [table, index] = locate(m_labelColumn);
    m_labels = table.texts(index);
}

void RegionData::readPicture(const RegionSource &source)
{
    if (source.data.isEmpty()) {
        throw UsageError(
            i18n("“%1” needs --data; only regions in a .shp, .geojson or .json file have a table of their own", printable(source.regions)));
    }
    auto [table, colors] = keyedByColor(readCsv(source.data, source.csv), source.keyColumn);
    auto regions = std::make_unique<const PictureRegions>(readPng(source.regions), colors);
    const QString picture = printable(source.regions);
    if (const QList<int> absent = regions->absent(); !absent.isEmpty()) {
        m_absent = {absent.begin(), absent.end()};
        const QString first = QColor(colors[absent.first()]).name();
        if (absent.size() == colors.size()) {
            throw Error(i18n("“%1” has none of the table’s colors, such as %2", picture, first));
        }
        m_notes.append(i18np("“%2” lacks 1 of the table’s colors: %3 on line %4",
                             "“%2” lacks %1 of the table’s colors, the first being %3 on line %4", absent.size(), picture, first,
                             QString::number(table.rows()[absent.first()].line)));
    }
    if (const QList<QRgb> stray = regions->strayColors(); !stray.isEmpty()) {
        m_notes.append(i18np("1 color of “%2” has no row, and is drawn in gray: %3",
                             "%1 colors of “%2” have no row, and are drawn in gray, the first being %3", stray.size(), picture,
                             QColor(stray.first()).name()));
    }
    m_regions = std::move(regions);
    m_tables.push_back(std::move(table));
}

void RegionData::readShapes(const RegionSource &source, const RegionProgress &progress)
{
    Shapes shapes =
        isShapefile(source.regions) ? readShapefile(source.regions, source.csv.encoding, progress) : readGeoJson(source.regions, progress);
    m_regions = std::make_unique<const PolygonRegions>(shapes);
    if (!shapes.skipped.isEmpty()) {
        m_notes.append(i18np("1 record of “%2” is deleted or has no polygon, and is left out: record %3",
                             "%1 records of “%2” are deleted or have no polygon, and are left out, the first being record %3",
                             shapes.skipped.size(), printable(source.regions), QString::number(shapes.skipped.first())));
    }
    RegionTable own(std::move(shapes.table), 0);
    if (!source.data.isEmpty()) {
        m_tables.push_back(joinedTable(readCsv(source.data, source.csv), own, source.keyColumn, source.regionKey, m_notes));
    }
    m_tables.push_back(std::move(own));
}

int RegionData::findLabelColumn() const
{
    int found = indexOfHeading(m_headings, {u"label"_s, u"name"_s});
    for (int column = 0; column < m_headings.size() && found < 0; ++column) {
        const auto [table, index] = locate(column);
        found = table.keyColumns.contains(index) || table.holdsNumbers(index) ? -1 : column;
    }
    return found;
}

const Regions &RegionData::regions() const
{
    return *m_regions;
}

const QStringList &RegionData::labels() const
{
    return m_labels;
}

const QSet<int> &RegionData::absent() const
{
    return m_absent;
}

const QStringList &RegionData::notes() const
{
    return m_notes;
}

const QStringList &RegionData::headings() const
{
    return m_headings;
}

int RegionData::column(const QString &name) const
{
    const int found = indexOfColumn(m_headings, name);
    if (found < 0) {
        throw Error(i18n("there is no column “%1”; the columns are %2", printable(name), printable(m_headings.join(", "_L1))));
    }
    if (const RegionTable &table = locate(found).first; table.headings().contains(name)) {
        table.column(name); // It refuses a heading that the table has twice.
    }
    return found;
}

QList<int> RegionData::dataColumns() const
{
    const RegionTable &table = m_tables.front();
    QList<int> columns;
    for (int index = 0; index < table.headings().size(); ++index) {
        // A column without a heading is a data frame's index.
        if (!table.keyColumns.contains(index) && index != m_labelColumn && !m_headings[index].isEmpty() && table.holdsNumbers(index)) {
            columns.append(index);
        }
    }
    return columns;
}

std::pair<const RegionTable &, int> RegionData::locate(int column) const
{
    const int first = static_cast<int>(m_tables.front().headings().size());
    return {column < first ? m_tables.front() : m_tables.back(), column < first ? column : column - first};
}

}
