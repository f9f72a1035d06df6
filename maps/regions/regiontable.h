// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/csv.h"

#include <span>

namespace Scenery
{

/// Text as it is compared: whatever the letter case, the Unicode form, and the spaces or underscores between words.
QString foldedText(const QString &text);

/// The first of @p names that is among the headings, by foldedText(), or -1.
int indexOfHeading(const QStringList &headings, const QStringList &names);
/// By its heading or by its number from 1, or -1.
int indexOfColumn(const QStringList &headings, const QString &name);

enum class DateOrder { DayFirst, MonthFirst };

/// The Julian day of 2020-03-31, 31.03.2020, 3/31/2020 or Mar 31, 2020, with any time of day after it. Without an @p order, a date
/// such as 1/2/2020 has none.
std::optional<double> dayOfDate(const QString &cell, std::optional<DateOrder> order = {});

/// A row of headings, and below it rows that belong to regions. Everything throws Error.
class RegionTable
{
public:
    /// What lies above the headings is a title. At first each row is a region's, in their order.
    RegionTable(Csv csv, qsizetype headingRow);

    const Csv &csv() const;
    const QStringList &headings() const;
    /// In the order of the file.
    std::span<const CsvRow> rows() const;
    /// As indexOfColumn(), but it must be there.
    int column(const QString &name) const;
    bool holdsNumbers(int column) const;
    /// As dayOfDate() reads them.
    bool holdsDates(int column) const;

    /// Gives each region its row, or -1 for none.
    void arrange(std::vector<int> rowOfRegion);
    /// Leaves only the regions with these numbers.
    void keep(const std::vector<int> &regions);
    /// The number of each region's row.
    const std::vector<int> &arrangement() const;
    /// One for each region. A date's value is its day.
    QStringList texts(int column) const;
    std::vector<std::optional<double>> values(int column) const;

    /// The columns that say which region a row is for, and so hold no data.
    QList<int> keyColumns;

private:
    Csv m_csv;
    qsizetype m_headingRow;
    std::vector<int> m_rowOfRegion;
};

}
