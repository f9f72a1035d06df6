// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace Scenery
{

constexpr qsizetype maxCsvBytes = 32 << 20;
constexpr qsizetype maxCsvCells = 4 << 20;

/// What a file cannot always say about itself. Messages call these --encoding and --decimal.
struct CsvOptions {
    enum class Decimal { Detect, Point, Comma };

    /// The code page of a file that is not Unicode. If empty it is read as Windows-1252, with a warning.
    QString encoding;
    Decimal decimal = Decimal::Detect;
};

struct CsvRow {
    /// Where the row starts in the file, counted from 1.
    int line = 0;
    /// Trimmed, and without the empty ones at the end.
    QStringList cells;
};

/// A table as spreadsheets save it: any Unicode encoding or a code page; commas, semicolons, tabs or bars. Empty rows are dropped.
struct Csv {
    /// The file's name, for messages.
    QString name;
    QList<CsvRow> rows;
    QChar separator;
    CsvOptions options;
    QStringList warnings;
    /// For a table from another kind of file, whose rows are counted as records rather than as lines.
    bool hasRecords = false;

    /// Throws an Error that names the file, the line and @p cause.
    [[noreturn]] void refuse(int line, const QString &cause) const;
};

/// These throw Error, with the line and the cause.
Csv parseCsv(QByteArrayView content, const QString &name, const CsvOptions &options = {});
Csv readCsv(const QString &path, const CsvOptions &options = {});

/// Whether the cell is a number with either decimal mark. Digit groups, a currency sign and a percent sign may be part of it.
bool looksNumeric(QStringView cell);

/// Whether the cell is empty or says that there is no value, such as "NA" or "-".
bool looksMissing(QStringView cell);

/**
 * The numbers in @p columns columns from @p firstColumn on, of the rows from @p firstRow on, row by row.
 *
 * The decimal mark is found from these cells, or else from the rest of the file. Where nothing tells whether "1,234"
 * is about one or about a thousand, and for a cell that is neither a number nor missing, this throws Error.
 */
std::vector<std::optional<double>> csvNumbers(const Csv &csv, qsizetype firstRow, qsizetype firstColumn, qsizetype columns = 1);

/// A rectangle of numbers, row by row.
struct CsvGrid {
    int width = 0;
    int height = 0;
    std::vector<double> values;
};

/// The file's numbers, less any titles and headings above them and any labels to their left. Throws Error for a gap.
CsvGrid csvGrid(const Csv &csv);

}
