// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/regiontable.h"

#include "support/bytes.h"

#include <KLocalizedString>

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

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

/// The first date that can be read in only one order tells that of all.
std::vector<std::optional<double>> daysIn(const Csv &csv, std::span<const CsvRow> rows, int column)
{
    std::optional<DateOrder> order;
    for (auto row = rows.begin(); row != rows.end() && !order; ++row) {
        const bool isDayFirst = dayOfDate(row->cells.value(column), DateOrder::DayFirst).has_value();
        if (isDayFirst != dayOfDate(row->cells.value(column), DateOrder::MonthFirst).has_value()) {
            order = isDayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
        }
    }
    std::vector<std::optional<double>> days;
    for (const CsvRow &row : rows) {
        if (const QString cell = row.cells.value(column); !days.emplace_back(dayOfDate(cell, order)) && !looksMissing(cell)) {
            csv.refuse(row.line,
                       !order && dayOfDate(cell, DateOrder::DayFirst)
                           ? i18n("“%1” may have the day or the month first; write dates as 2020-03-31", printable(cell))
                           : i18n("“%1” is not a date like the others", printable(cell)));
        }
    }
    return days;
}

}

std::optional<double> dayOfDate(const QString &cell, std::optional<DateOrder> order)
{
    static const QRegularExpression threeParts(uR"(^(\w{1,9})([-/. ]) ?(\w{1,9})[-/.,]? ?(?<=\W)(\d{1,4})(?:[ T]\d\d?:.*)?$)"_s);
    const QRegularExpressionMatch match = threeParts.match(cell);
    const auto dayIn = [&](int year, int month, int day) {
        const QString name = match.captured(month);
        const int named = QLocale::c().toDate(name, name.size() == 3 ? u"MMM"_s : u"MMMM"_s).month();
        const QDate date(match.captured(year).toInt(), named > 0 ? named : name.toInt(), match.captured(day).toInt());
        return match.capturedLength(year) == 4 && date.isValid() ? std::optional<double>(date.toJulianDay()) : std::nullopt;
    };
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    if (const std::optional<double> yearFirst = dayIn(1, 3, 4)) {
        return yearFirst;
    }
    // Nobody writes the month first with dots.
    const std::optional<double> dayFirst = dayIn(4, 3, 1);
    const std::optional<double> monthFirst = match.captured(2) == u'.' ? std::nullopt : dayIn(4, 1, 3);
    if (order) {
        return order == DateOrder::DayFirst ? dayFirst : monthFirst;
    }
    return !dayFirst ? monthFirst : !monthFirst || dayFirst == monthFirst ? dayFirst : std::nullopt;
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
    return mostlyHolds(rows(), column,
                       [](const QString &cell) { return dayOfDate(cell, DateOrder::DayFirst) || dayOfDate(cell, DateOrder::MonthFirst); });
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
    const auto numbers = holdsDates(column) ? daysIn(m_csv, rows(), column) : csvNumbers(m_csv, m_headingRow + 1, column);
    std::vector<std::optional<double>> values(m_rowOfRegion.size());
    std::ranges::transform(m_rowOfRegion, values.begin(), [&](int row) { return row < 0 ? std::nullopt : numbers[row]; });
    return values;
}

}
