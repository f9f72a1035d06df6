// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/regiontable.h"

#include "support/bytes.h"

#include <KLocalizedString>

#include <numeric>

using namespace Qt::StringLiterals;

namespace Scenery
{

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
    // A majority is enough, so that a slip in one row is reported rather than passed over with its column. So is "12 kg".
    qsizetype balance = 0;
    for (const CsvRow &row : rows()) {
        const QString cell = row.cells.value(column);
        balance += looksMissing(cell) ? 0 : (looksNumeric(cell) || cell.front().isDigit() ? 1 : -1);
    }
    return balance > 0;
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
    const auto numbers = csvNumbers(m_csv, m_headingRow + 1, column);
    std::vector<std::optional<double>> values(m_rowOfRegion.size());
    std::ranges::transform(m_rowOfRegion, values.begin(), [&](int row) { return row < 0 ? std::nullopt : numbers[row]; });
    return values;
}

}
