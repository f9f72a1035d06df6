// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/keys.h"

#include "maps/regions/regions.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QColor>
#include <QHash>
#include <QSet>

#include <cmath>
#include <map>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QColor parseColor(const QString &cell)
{
    return QColor::fromString(cell.size() == 6 && !QColor::isValidColorName(cell) ? QString(u'#' + cell) : cell);
}

QList<int> colorColumns(const QStringList &headings, const QStringList &below, const QString &wanted)
{
    const auto isCode = [](const QString &cell) { return cell.startsWith(u'#') && QColor::isValidColorName(cell); };
    if (headings.size() < 2 || std::ranges::any_of(headings, isCode)) {
        return {};
    }
    const QList<int> channels = {indexOfHeading(headings, {u"red"_s, u"r"_s}), indexOfHeading(headings, {u"green"_s, u"g"_s}),
                                 indexOfHeading(headings, {u"blue"_s, u"b"_s})};
    const int named = indexOfHeading(headings, {u"color"_s, u"colour"_s});
    const auto coded = std::ranges::find_if(below, isCode);
    if (!wanted.isEmpty()) {
        const int index = indexOfColumn(headings, wanted);
        return index >= 0 && parseColor(below.value(index)).isValid() ? QList{index} : QList<int>();
    }
    if (named >= 0 || coded != below.end()) {
        return {named >= 0 ? named : static_cast<int>(coded - below.begin())};
    }
    return channels.contains(-1) ? QList<int>() : channels;
}

QRgb colorOfRow(const RegionTable &table, const CsvRow &row)
{
    if (table.keyColumns.size() == 1) {
        const QString cell = row.cells.value(table.keyColumns.first());
        if (cell.isEmpty()) {
            table.csv().refuse(row.line, i18n("the row has no color; remove it if it is a note or a total"));
        }
        if (!parseColor(cell).isValid()) {
            table.csv().refuse(row.line, i18n("“%1” is not a color such as #ff8800", printable(cell)));
        }
        return parseColor(cell).rgb();
    }
    const auto channel = [&](int index) {
        const QString cell = row.cells.value(table.keyColumns[index]);
        bool isNumber = false;
        const uint value = cell.toUInt(&isNumber);
        if (!isNumber || value > 255) {
            table.csv().refuse(row.line, i18n("“%1” is not a whole number from 0 to 255", printable(cell)));
        }
        return static_cast<int>(value);
    };
    return qRgb(channel(0), channel(1), channel(2));
}

/// Spreadsheets drop the zeros in front of a code such as 09.
QString keyOf(const QString &cell)
{
    bool isNumber = false;
    const double number = cell.toDouble(&isNumber);
    return isNumber ? QString::number(number, 'g', 17) : foldedText(cell);
}

QStringList keysIn(const RegionTable &table, int column)
{
    QStringList keys = table.texts(column);
    std::ranges::transform(keys, keys.begin(), keyOf);
    return keys;
}

/// The first row that is as long as most. Titles are shorter.
qsizetype headingRowOf(const Csv &csv)
{
    QList<qsizetype> lengths;
    for (const CsvRow &row : csv.rows) {
        lengths.append(row.cells.size());
    }
    QList<qsizetype> sorted = lengths;
    std::ranges::sort(sorted);
    const qsizetype usual = sorted[sorted.size() / 2];
    return std::ranges::find_if(lengths, [usual](qsizetype length) { return length >= usual; }) - lengths.begin();
}

struct KeyPair {
    int column = -1;
    int regionColumn = -1;
    qsizetype matches = 0;
};

/// A column as a candidate for a key.
struct KeyColumn {
    KeyColumn(const RegionTable &table, int column)
        : heading(foldedText(table.headings()[column]))
        , holdsNumbers(table.holdsNumbers(column))
    {
        const QStringList all = keysIn(table, column);
        keys = QSet(all.begin(), all.end()) -= QSet{QString()};
        double least = INFINITY;
        double most = -least;
        for (const QString &key : std::as_const(keys)) {
            const double number = key.toDouble();
            mayBeCodes &= number == std::round(number);
            least = std::min(least, number);
            most = std::max(most, number);
        }
        mayBeCodes = !holdsNumbers || (mayBeCodes && most - least >= keys.size());
    }

    /// Counts no further once it cannot reach @p needed.
    qsizetype matchesWith(const KeyColumn &other, qsizetype needed) const
    {
        const auto &[fewer, more] = std::minmax(keys, other.keys, [](const auto &a, const auto &b) { return a.size() < b.size(); });
        qsizetype possible = fewer.size();
        for (auto key = fewer.begin(); key != fewer.end() && possible >= needed; ++key) {
            possible -= !more.contains(*key);
        }
        return possible >= needed ? possible : 0;
    }

    QString heading;
    bool holdsNumbers;
    QSet<QString> keys;
    /// Not fractions, and not a mere count of the rows.
    bool mayBeCodes = true;
};

KeyPair bestKeys(const RegionTable &table, const RegionTable &own, int wanted, int wantedOwn)
{
    constexpr qsizetype leastCodes = 5;
    const auto candidatesOf = [](const RegionTable &each, int only) {
        std::map<int, KeyColumn> columns;
        for (int column = 0; column < each.headings().size(); ++column) {
            if (only < 0 || only == column) {
                columns.try_emplace(column, each, column);
            }
        }
        return columns;
    };
    const std::map<int, KeyColumn> ownColumns = candidatesOf(own, wantedOwn);
    KeyPair best;
    for (const auto &[index, column] : candidatesOf(table, wanted)) {
        for (const auto &[ownIndex, other] : ownColumns) {
            const bool areAlike =
                column.heading == other.heading || (!column.holdsNumbers && !other.holdsNumbers) || (wanted >= 0 && wantedOwn >= 0);
            const qsizetype convincing = std::max(leastCodes, std::min(column.keys.size(), other.keys.size()) * 9 / 10);
            // Such numbers must also tell most of the regions apart.
            const bool areCodes = column.mayBeCodes && other.mayBeCodes && 2 * other.keys.size() > std::ssize(own.arrangement());
            if (areAlike || areCodes) {
                const qsizetype matches = column.matchesWith(other, std::max(best.matches + 1, areAlike ? 1 : convincing));
                best = matches > 0 ? KeyPair{index, ownIndex, matches} : best;
            }
        }
    }
    return best;
}

}

RowFilter RowFilter::parse(const QString &text)
{
    if (text.indexOf(u'=') <= 0) {
        throw UsageError(i18n("--where must be COLUMN=VALUE, not “%1”", printable(text)));
    }
    return {text.section(u'=', 0, 0).trimmed(), text.section(u'=', 1)};
}

std::vector<int> regionsPassing(const RegionTable &table, const RowFilter &filter)
{
    const int column = table.column(filter.column);
    if (table.rows().empty()) {
        table.csv().refuse(0, i18n("it has no rows"));
    }
    const QStringList keys = keysIn(table, column);
    const QString wanted = keyOf(filter.value.trimmed());
    std::vector<int> regions;
    for (int region = 0; region < keys.size(); ++region) {
        if (keys[region] == wanted) {
            regions.push_back(region);
        }
    }
    if (regions.empty()) {
        constexpr int mostNamed = 12;
        QStringList values = table.texts(column);
        values.removeDuplicates();
        throw Error(i18n("no row of “%1” has “%2” in the column “%3”, whose first values are %4", printable(table.csv().name),
                         printable(filter.value), printable(table.headings()[column]), printable(values.mid(0, mostNamed).join(", "_L1))));
    }
    return regions;
}

RegionTable tableBelowTitles(Csv csv)
{
    const qsizetype headingRow = headingRowOf(csv);
    return {std::move(csv), headingRow};
}

ColorKeyedTable keyedByColor(Csv csv, const QString &keyColumn, const QList<RowFilter> &filters)
{
    // Titles may come before the headings.
    QList<int> columns;
    qsizetype below = 1;
    for (; below < csv.rows.size() && columns.isEmpty(); ++below) {
        columns = colorColumns(csv.rows.at(below - 1).cells, csv.rows.at(below).cells, keyColumn);
    }
    if (columns.isEmpty()) {
        throw Error(keyColumn.isEmpty()
                        ? i18n("“%1” needs a row of headings, and below it a column of colors such as #ff8800; --key-column can name it",
                               printable(csv.name))
                        : i18n("“%1” has no column “%2” with colors in it", printable(csv.name), printable(keyColumn)));
    }
    ColorKeyedTable keyed{RegionTable(std::move(csv), below - 2), {}};
    keyed.table.keyColumns = columns;
    for (const RowFilter &filter : filters) {
        keyed.table.keep(regionsPassing(keyed.table, filter));
    }
    QHash<QRgb, int> lines;
    for (const int index : keyed.table.arrangement()) {
        const CsvRow &row = keyed.table.rows()[index];
        const QRgb color = colorOfRow(keyed.table, row);
        if (lines.contains(color)) {
            keyed.table.csv().refuse(row.line, i18n("line %1 has the color %2 too", QString::number(lines[color]), QColor(color).name()));
        }
        if (keyed.colors.size() == RegionCover::mostRegions) {
            keyed.table.csv().refuse(row.line, i18n("there are more than %1 regions", RegionCover::mostRegions));
        }
        lines.insert(color, row.line);
        keyed.colors.append(color);
    }
    return keyed;
}

void joinTable(RegionTable &table, const RegionTable &own, const QString &keyColumn, const QString &regionKey, QStringList &notes)
{
    const QString name = printable(table.csv().name);
    const KeyPair pair =
        bestKeys(table, own, keyColumn.isEmpty() ? -1 : table.column(keyColumn), regionKey.isEmpty() ? -1 : own.column(regionKey));
    if (pair.matches == 0) {
        throw Error(
            i18n("no row of “%1” matches a region; --key-column and --region-key name the columns to compare, and the regions have %2",
                 name, printable(own.headings().join(", "_L1))));
    }
    if (keyColumn.isEmpty() || regionKey.isEmpty()) {
        notes.append(i18n("the column “%1” of “%2” is matched with the regions’ “%3”", printable(table.headings()[pair.column]), name,
                          printable(own.headings()[pair.regionColumn])));
    }

    const QStringList keys = keysIn(table, pair.column);
    const QStringList regionKeys = keysIn(own, pair.regionColumn);
    const QSet<QString> known(regionKeys.begin(), regionKeys.end());
    QHash<QString, int> rowOfKey;
    QList<int> spareLines;
    for (qsizetype index = 0; index < keys.size(); ++index) {
        const QString &key = keys[index];
        const int row = table.arrangement()[index];
        const int line = table.rows()[row].line;
        if (key.isEmpty() || !known.contains(key)) {
            spareLines.append(line);
        } else if (rowOfKey.contains(key)) {
            table.csv().refuse(line,
                               i18n("line %1 is for “%2” too; --where picks some of the rows, such as one year’s",
                                    QString::number(table.rows()[rowOfKey[key]].line), printable(table.rows()[row].cells[pair.column])));
        } else {
            rowOfKey.insert(key, row);
        }
    }
    std::vector<int> rows(regionKeys.size());
    std::ranges::transform(regionKeys, rows.begin(), [&](const QString &key) { return rowOfKey.value(key, -1); });
    if (!spareLines.isEmpty()) {
        notes.append(i18np("1 row of “%2” matches no region, and is left out: line %3",
                           "%1 rows of “%2” match no region, and are left out, the first being line %3", spareLines.size(), name,
                           QString::number(spareLines.first())));
    }
    if (const auto first = std::ranges::find(rows, -1); first != rows.end()) {
        notes.append(i18np("“%2” has no row for 1 region: “%3”", "“%2” has no row for %1 regions, the first being “%3”",
                           std::ranges::count(rows, -1), name, printable(own.texts(pair.regionColumn)[first - rows.begin()])));
    }
    table.keyColumns = {pair.column};
    table.arrange(std::move(rows));
}

}
