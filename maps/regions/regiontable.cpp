// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/regiontable.h"

#include "support/bytes.h"

#include <KLocalizedString>

#include <QDate>

#include <numeric>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Half of the cells are enough, so that a slip in one row is reported rather than passed over with its column.
template<typename Test>
bool mostlyHolds(std::span<const CsvRow> rows, int column, Test test)
{
    qsizetype fitting = 0;
    qsizetype others = 0;
    for (const CsvRow &row : rows) {
        if (const QString cell = row.cells.value(column); !looksMissing(cell)) {
            ++(test(cell) ? fitting : others);
        }
    }
    return fitting > 0 && fitting >= others;
}

}

std::optional<double> dayOfDate(const QString &cell)
{
    if (cell.isEmpty() || !cell.front().isDigit()) {
        return std::nullopt;
    }
    const QString text = cell.section(u' ', 0, 0).section(u'T', 0, 0);
    const bool isDotted = text.contains(u'.');
    const QStringList parts = text.split(isDotted ? u'.' : text.contains(u'/') ? u'/' : u'-');
    const QString year = parts.value(isDotted ? 2 : 0);
    const QDate date(year.toInt(), parts.value(1).toInt(), parts.value(isDotted ? 0 : 2).toInt());
    return parts.size() == 3 && year.size() == 4 && date.isValid() ? std::optional<double>(date.toJulianDay()) : std::nullopt;
}

QString foldedText(const QString &text)
{
    return text.normalized(QString::NormalizationForm_KC).toCaseFolded().replace(u'_', u' ').simplified();
}

int indexOfHeading(const QStringList &headings, const QStringList &names)
{
    for (const QString &name : names) {
        if (const auto found = std::ranges::find(headings, foldedText(name), foldedText); found != headings.end()) {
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

RegionTable::RegionTable(Csv csv, qsizetype headingRow)
    : m_csv(std::move(csv))
    , m_headingRow(headingRow)
    , m_rowOfRegion(rows().size())
{
    std::iota(m_rowOfRegion.begin(), m_rowOfRegion.end(), 0);
    for (const CsvRow &row : rows()) {
        if (row.cells.size() > headings().size()) {
            m_csv.refuse(row.line,
                         i18n("there are %1 cells, but only %2 headings; put a cell that holds the separator in quotation marks",
                              row.cells.size(), headings().size()));
        }
    }
    if (headingRow > 0) {
        m_csv.warnings.append(i18n("“%1” has its headings on line %2, and what is above them is left out", printable(m_csv.name),
                                   QString::number(m_csv.rows[headingRow].line)));
    }
}

const Csv &RegionTable::csv() const
{
    return m_csv;
}

std::span<const CsvRow> RegionTable::rows() const
{
    return std::span(m_csv.rows.constData(), m_csv.rows.size()).subspan(m_headingRow + 1);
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

bool RegionTable::holdsNumbers(int column) const
{
    return mostlyHolds(rows(), column, looksNumeric);
}

bool RegionTable::holdsDates(int column) const
{
    return mostlyHolds(rows(), column, [](const QString &cell) { return dayOfDate(cell).has_value(); });
}

void RegionTable::keep(const std::vector<int> &regions)
{
    std::vector<int> kept(regions.size());
    std::ranges::transform(regions, kept.begin(), [&](int region) { return m_rowOfRegion[region]; });
    m_rowOfRegion = std::move(kept);
}

const std::vector<int> &RegionTable::arrangement() const
{
    return m_rowOfRegion;
}

void RegionTable::arrange(std::vector<int> rowOfRegion)
{
    m_rowOfRegion = std::move(rowOfRegion);
}

QStringList RegionTable::texts(int column) const
{
    QStringList texts;
    for (const int row : m_rowOfRegion) {
        texts.append(row < 0 ? QString() : rows()[row].cells.value(column));
    }
    return texts;
}

std::vector<std::optional<double>> RegionTable::values(int column) const
{
    std::vector<std::optional<double>> numbers;
    if (holdsDates(column)) {
        for (const CsvRow &row : rows()) {
            const QString cell = row.cells.value(column);
            if (!numbers.emplace_back(dayOfDate(cell)) && !looksMissing(cell)) {
                m_csv.refuse(row.line, i18n("“%1” is not a date such as 2020-03-31", printable(cell)));
            }
        }
    } else {
        numbers = csvNumbers(m_csv, m_headingRow + 1, column);
    }
    std::vector<std::optional<double>> values(m_rowOfRegion.size());
    std::ranges::transform(m_rowOfRegion, values.begin(), [&](int row) { return row < 0 ? std::nullopt : numbers[row]; });
    return values;
}

}
