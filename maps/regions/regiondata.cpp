// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/regiondata.h"

#include "maps/fileformat.h"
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

Csv readRegionTable(const RegionSource &source)
{
    try {
        requireLocalPath(source.data);
        return readCsv(source.data, source.csv);
    } catch (const Error &) {
        refuseKnownFormat(source.data, i18n("a table must be saved as CSV"));
        throw;
    }
}

/// How many different names a column has, or 0 unless it holds words that tell most regions apart.
qsizetype countNames(const QStringList &cells)
{
    const auto isWords = [](const QString &cell) {
        return std::ranges::count_if(cell, [](QChar letter) { return letter.isLetter(); })
            > std::ranges::count_if(cell, [](QChar letter) { return letter.isDigit(); });
    };
    const qsizetype filled = cells.size() - cells.count(QString());
    const qsizetype different = QSet(cells.begin(), cells.end()).size();
    return 5 * std::ranges::count_if(cells, isWords) > 4 * filled && 3 * different > filled ? different : 0;
}

}

bool RegionSource::hasShapes() const
{
    return hasShapeEnding(regions);
}

RegionData::RegionData(const RegionSource &source, const RegionProgress &progress, const HeadingListener &headings)
{
    if (source.hasShapes()) {
        readPolygons(source, progress, headings);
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
    requireLocalPath(source.regions);
    if (!headOfFile(source.regions).startsWith("\x89PNG")) {
        refuseKnownFormat(source.regions,
                          i18n("regions are a PNG picture, or a file that ends in .shp, .zip, .gpkg, .geojson, .topojson or .json"));
    }
    if (source.data.isEmpty()) {
        throw UsageError(i18n("“%1” needs --data; only regions in a file of shapes have a table of their own", printable(source.regions)));
    }
    auto [table, colors] = keyedByColor(readRegionTable(source), source.keyColumn, source.filters);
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
                             QString::number(table.rows()[table.arrangement()[absent.first()]].line)));
    }
    if (const QList<QRgb> stray = regions->strayColors(); !stray.isEmpty()) {
        m_notes.append(i18np("1 color of “%2” has no row, and is drawn in gray: %3",
                             "%1 colors of “%2” have no row, and are drawn in gray, the first being %3", stray.size(), picture,
                             QColor(stray.first()).name()));
    }
    m_regions = std::move(regions);
    m_tables.push_back(std::move(table));
}

void RegionData::readPolygons(const RegionSource &source, const RegionProgress &progress, const HeadingListener &headings)
{
    Shapes shapes = readShapes(source.regions, {source.layer, source.csv.encoding}, progress);
    if (!shapes.skipped.isEmpty()) {
        m_notes.append(i18np("1 record of “%2” is deleted or has no polygon, and is left out: record %3",
                             "%1 records of “%2” are deleted or have no polygon, and are left out, the first being record %3",
                             shapes.skipped.size(), printable(source.regions), QString::number(shapes.skipped.first())));
    }
    std::optional<RegionTable> table = source.data.isEmpty() ? std::nullopt : std::optional(tableBelowTitles(readRegionTable(source)));
    RegionTable own(shapes.table, 0);
    if (headings) {
        headings(table ? table->headings() : QStringList(), own.headings());
    }
    QList<RowFilter> ownFilters;
    for (const RowFilter &filter : source.filters) {
        if (table && (indexOfColumn(table->headings(), filter.column) >= 0 || indexOfColumn(own.headings(), filter.column) < 0)) {
            table->keep(regionsPassing(*table, filter));
        } else {
            ownFilters.append(filter);
        }
    }
    // The rows find their regions first, so that those which are left out on purpose are no cause for a note.
    if (table && !shapes.outlines.empty()) {
        joinTable(*table, own, source.keyColumn, source.regionKey, m_notes);
    }
    const auto keep = [&](const std::vector<int> &regions) {
        own.keep(regions);
        if (table) {
            table->keep(regions);
        }
    };
    for (const RowFilter &filter : std::as_const(ownFilters)) {
        keep(regionsPassing(own, filter));
    }
    Outlines picked;
    std::ranges::transform(own.arrangement(), std::back_inserter(picked), [&](int row) { return shapes.outlines[row]; });
    shapes.outlines = std::move(picked);
    const FlatShapes flat(shapes, source.projection);
    std::vector<int> shown;
    for (int region = 0; region < std::ssize(flat.outlines); ++region) {
        if (!source.projection.extent || !flat.outlines[region].isEmpty()) {
            shown.push_back(region);
        }
    }
    keep(shown);
    m_regions = std::make_unique<const PolygonRegions>(flat, shown);
    if (table) {
        m_tables.push_back(std::move(*table));
    }
    m_tables.push_back(std::move(own));
}

int RegionData::findLabelColumn() const
{
    if (const int label = indexOfHeading(m_headings, {u"label"_s, u"name"_s}); label >= 0) {
        return label;
    }
    int best = -1;
    std::pair<bool, qsizetype> bestFit;
    for (int column = 0; column < m_headings.size(); ++column) {
        const auto [table, index] = locate(column);
        const bool saysName = m_headings[column].contains("name"_L1, Qt::CaseInsensitive);
        const std::pair fit{saysName, saysName || !table.keyColumns.contains(index) ? countNames(table.texts(index)) : 0};
        if (fit.second > 0 && fit > bestFit) {
            best = column;
            bestFit = fit;
        }
    }
    return best;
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
