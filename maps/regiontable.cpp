// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regiontable.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QColor>
#include <QHash>
#include <QLocale>

#include <cmath>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// So that a region's number fits 16 bits.
constexpr qsizetype mostRegions = 65000;

/// Whatever the letter case, the Unicode form, and the spaces or underscores between words.
int indexOfHeading(const QStringList &headings, const QStringList &wanted)
{
    const auto folded = [](const QString &text) {
        return text.normalized(QString::NormalizationForm_KC).toCaseFolded().replace(u'_', u' ').simplified();
    };
    for (const QString &name : wanted) {
        if (const auto found = std::ranges::find(headings, folded(name), folded); found != headings.end()) {
            return static_cast<int>(found - headings.begin());
        }
    }
    return -1;
}

int indexOfColumn(const QStringList &headings, const QString &name)
{
    const int index = headings.contains(name) ? static_cast<int>(headings.indexOf(name)) : indexOfHeading(headings, {name});
    return index < 0 && name.toInt() >= 1 && name.toInt() <= headings.size() ? name.toInt() - 1 : index;
}

QColor parseColor(const QString &cell)
{
    return QColor::fromString(cell.size() == 6 && !QColor::isValidColorName(cell) ? QString(u'#' + cell) : cell);
}

}

RegionTable::RegionTable(Csv csv, const QString &keyColumn, const QString &labelColumn)
    : m_csv(std::move(csv))
{
    // Titles may come before the headings.
    const QList<CsvRow> &rows = m_csv.rows;
    while (m_headingRow + 1 < rows.size() && !findKeyColumns(rows[m_headingRow].cells, rows[m_headingRow + 1].cells, keyColumn)) {
        ++m_headingRow;
    }
    if (m_keyColumns.isEmpty()) {
        throw Error(keyColumn.isEmpty()
                        ? i18n("“%1” needs a row of headings, and below it a column of colors such as #ff8800; --key-column can name it",
                               printable(m_csv.name))
                        : i18n("“%1” has no column “%2” with colors in it", printable(m_csv.name), printable(keyColumn)));
    }
    m_labelColumn = labelColumn.isEmpty() ? indexOfHeading(headings(), {u"label"_s, u"name"_s}) : column(labelColumn);
    for (int index = 0; index < headings().size() && m_labelColumn < 0; ++index) {
        m_labelColumn = m_keyColumns.contains(index) || holdsNumbers(index) ? -1 : index;
    }

    QHash<QRgb, int> lines;
    for (const CsvRow &row : rows.sliced(m_headingRow + 1)) {
        if (row.cells.size() > headings().size()) {
            m_csv.refuse(row.line,
                         i18n("there are %1 cells, but only %2 headings; put a cell that holds the separator in quotation marks",
                              row.cells.size(), headings().size()));
        }
        const QRgb color = colorOf(row);
        if (lines.contains(color)) {
            m_csv.refuse(row.line, i18n("line %1 has the color %2 too", QString::number(lines[color]), QColor(color).name()));
        }
        if (m_keys.size() == mostRegions) {
            m_csv.refuse(row.line, i18n("there are more than %1 regions", mostRegions));
        }
        lines.insert(color, row.line);
        m_keys.append({color, row.cells.value(m_labelColumn), row.line});
    }
}

bool RegionTable::findKeyColumns(const QStringList &headings, const QStringList &below, const QString &wanted)
{
    const auto isCode = [](const QString &cell) { return cell.startsWith(u'#') && QColor::isValidColorName(cell); };
    if (headings.size() < 2 || std::ranges::any_of(headings, isCode)) {
        return false;
    }
    const QList<int> channels = {indexOfHeading(headings, {u"red"_s, u"r"_s}), indexOfHeading(headings, {u"green"_s, u"g"_s}),
                                 indexOfHeading(headings, {u"blue"_s, u"b"_s})};
    const int named = indexOfHeading(headings, {u"color"_s, u"colour"_s});
    const auto coded = std::ranges::find_if(below, isCode);
    if (!wanted.isEmpty()) {
        if (const int index = indexOfColumn(headings, wanted); index >= 0 && parseColor(below.value(index)).isValid()) {
            m_keyColumns = {index};
        }
    } else if (named >= 0 || coded != below.end()) {
        m_keyColumns = {named >= 0 ? named : static_cast<int>(coded - below.begin())};
    } else if (!channels.contains(-1)) {
        m_keyColumns = channels;
    }
    return !m_keyColumns.isEmpty();
}

QRgb RegionTable::colorOf(const CsvRow &row) const
{
    if (m_keyColumns.size() == 1) {
        const QString cell = row.cells.value(m_keyColumns.first());
        if (cell.isEmpty()) {
            m_csv.refuse(row.line, i18n("the row has no color; remove it if it is a note or a total"));
        }
        if (!parseColor(cell).isValid()) {
            m_csv.refuse(row.line, i18n("“%1” is not a color such as #ff8800", printable(cell)));
        }
        return parseColor(cell).rgb();
    }
    const auto channel = [&](int index) {
        const QString cell = row.cells.value(m_keyColumns[index]);
        bool isNumber = false;
        const uint value = cell.toUInt(&isNumber);
        if (!isNumber || value > 255) {
            m_csv.refuse(row.line, i18n("“%1” is not a whole number from 0 to 255", printable(cell)));
        }
        return static_cast<int>(value);
    };
    return qRgb(channel(0), channel(1), channel(2));
}

bool RegionTable::holdsNumbers(int column) const
{
    // A majority is enough, so that a slip in one row is reported rather than passed over with its column. So is "12 kg".
    qsizetype balance = 0;
    for (const CsvRow &row : m_csv.rows.sliced(m_headingRow + 1)) {
        const QString cell = row.cells.value(column);
        balance += looksMissing(cell) ? 0 : (looksNumeric(cell) || cell.front().isDigit() ? 1 : -1);
    }
    return balance > 0;
}

const QList<RegionKey> &RegionTable::keys() const
{
    return m_keys;
}

const QStringList &RegionTable::headings() const
{
    return m_csv.rows[m_headingRow].cells;
}

int RegionTable::column(const QString &name) const
{
    const int index = indexOfColumn(headings(), name);
    if (index < 0) {
        m_csv.refuse(m_csv.rows[m_headingRow].line,
                     i18n("there is no column “%1”; the columns are %2", printable(name), printable(headings().join(", "_L1))));
    }
    if (headings().count(name) > 1) {
        m_csv.refuse(m_csv.rows[m_headingRow].line, i18n("several columns are called “%1”; give the column’s number", printable(name)));
    }
    return index;
}

QList<int> RegionTable::dataColumns() const
{
    QList<int> columns;
    for (int index = 0; index < headings().size(); ++index) {
        // A column without a heading is a data frame's index.
        if (!m_keyColumns.contains(index) && index != m_labelColumn && !headings()[index].isEmpty() && holdsNumbers(index)) {
            columns.append(index);
        }
    }
    return columns;
}

std::vector<std::optional<double>> RegionTable::values(int column) const
{
    auto numbers = csvNumbers(m_csv, m_headingRow + 1, column);
    if (std::ranges::count(numbers, std::optional<double>()) == std::ssize(numbers)) {
        m_csv.refuse(m_csv.rows[m_headingRow].line, i18n("the column “%1” has no values", printable(headings()[column])));
    }
    return numbers;
}

Classes Classes::of(const std::vector<std::optional<double>> &values, int wanted, Breaks breaks)
{
    std::vector<double> sorted;
    for (const auto &value : values) {
        if (value) {
            sorted.push_back(*value);
        }
    }
    if (sorted.empty()) {
        return {};
    }
    std::ranges::sort(sorted);
    Classes classes{{sorted.front()}};
    for (int index = 1; index < wanted; ++index) {
        const double bound = breaks == Breaks::Quantile ? sorted[sorted.size() * index / wanted]
                                                        : std::lerp(sorted.front(), sorted.back(), static_cast<double>(index) / wanted);
        if (bound > classes.bounds.back()) {
            classes.bounds.push_back(bound);
        }
    }
    classes.bounds.push_back(sorted.back());
    return classes;
}

int Classes::count() const
{
    return bounds.empty() ? 0 : static_cast<int>(bounds.size()) - 1;
}

int Classes::indexOf(double value) const
{
    return static_cast<int>(std::upper_bound(bounds.begin() + 1, bounds.end() - 1, value) - bounds.begin()) - 1;
}

QString Classes::name(int index) const
{
    // Two digits of the narrowest class's width.
    double narrowest = std::max(std::abs(bounds.front()), std::abs(bounds.back()));
    for (int other = 0; other < count(); ++other) {
        narrowest = bounds[other + 1] > bounds[other] ? std::min(narrowest, bounds[other + 1] - bounds[other]) : narrowest;
    }
    const int decimals = narrowest > 0 ? std::max(0, 1 - static_cast<int>(std::floor(std::log10(narrowest)))) : 0;
    const auto text = [&](double value) {
        const bool plain = decimals <= 6 && std::abs(value) < 1e15;
        return plain ? QLocale().toString(value, 'f', decimals) : QLocale().toString(value, 'g', 10);
    };
    return bounds[index] == bounds[index + 1] ? QLocale().toString(bounds[index], 'g', 10)
                                              : i18nc("a range of numbers", "%1 – %2", text(bounds[index]), text(bounds[index + 1]));
}

}
