// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/csv.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QVarLengthArray>

#include <charconv>
#include <cmath>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr std::array missingMarks = {u"",  u"-",  u"–",   u"—",    u"?",   u"..",   u"...", u"…",
                                     u":", u"NA", u"N/A", u"#N/A", u"NaN", u"null", u"none"};
/// Spaces of several widths, and the Swiss apostrophes.
constexpr QStringView groupMarks = u" \u00a0\u2009\u202f'’";

using Digits = QVarLengthArray<char, 32>;

/// The cell without its unit and its sign; accountants put a negative amount in brackets.
QStringView magnitude(QStringView cell, bool &negative)
{
    const auto isUnit = [](QChar letter) { return letter.isSpace() || letter == u'%' || letter.category() == QChar::Symbol_Currency; };
    negative = cell.startsWith(u'(') && cell.endsWith(u')');
    if (negative) {
        cell = cell.sliced(1).chopped(1);
    }
    for (bool hasSign = negative; !cell.isEmpty(); cell = cell.sliced(1)) {
        if (!hasSign && QStringView(u"+-\u2212").contains(cell.front())) {
            hasSign = true;
            negative = cell.front() != u'+';
        } else if (!isUnit(cell.front())) {
            break;
        }
    }
    while (!cell.isEmpty() && isUnit(cell.back())) {
        cell.chop(1);
    }
    return cell;
}

/// Copies the digits before the decimal mark, if they are grouped as digits are: in threes, or in India's twos and a three.
bool appendWhole(QStringView whole, QChar group, Digits &digits)
{
    int run = 0;
    bool grouped = false;
    for (const QChar letter : whole) {
        if (letter >= u'0' && letter <= u'9') {
            digits.append(letter.toLatin1());
            ++run;
        } else if ((letter == group || groupMarks.contains(letter)) && run >= (grouped ? 2 : 1) && run <= 3 && whole.front() != u'0') {
            grouped = true;
            run = 0;
        } else {
            return false;
        }
    }
    return !grouped || run == 3;
}

std::optional<double> parse(QStringView cell, QChar decimal)
{
    bool negative = false;
    cell = magnitude(cell, negative);
    const auto *rest = std::ranges::find_if(cell, [&](QChar letter) { return letter == decimal || letter == u'e' || letter == u'E'; });
    Digits digits;
    if (!appendWhole({cell.begin(), rest}, decimal == u'.' ? u',' : u'.', digits)) {
        return std::nullopt;
    }
    for (const QChar letter : QStringView(rest, cell.end())) {
        digits.append(letter == decimal ? '.' : letter.toLatin1());
    }
    double value = 0;
    const auto [end, error] = std::from_chars(digits.cbegin(), digits.cend(), value);
    return error == std::errc() && end == digits.cend() ? std::optional(negative ? -value : value) : std::nullopt;
}

/// The mark of the first cell that is a number with one mark only.
std::optional<QChar> decimalMarkIn(const Csv &csv, qsizetype firstRow, qsizetype firstColumn, qsizetype columns)
{
    for (qsizetype row = firstRow; row < csv.rows.size(); ++row) {
        for (const QString &cell : csv.rows[row].cells.mid(firstColumn, columns)) {
            if (const bool point = parse(cell, u'.').has_value(); point != parse(cell, u',').has_value()) {
                return point ? u'.' : u',';
            }
        }
    }
    return std::nullopt;
}

double numberIn(const Csv &csv, int line, const QString &cell, std::optional<QChar> mark)
{
    const auto value = parse(cell, mark.value_or(u'.'));
    if (!value && looksNumeric(cell)) {
        csv.refuse(line,
                   i18n("“%1” does not have the decimal mark “%2” of the other numbers", printable(cell), QString(mark.value_or(u'.'))));
    }
    if (!value) {
        csv.refuse(line, i18n("“%1” is not a number", printable(cell)));
    }
    // Where commas separate the cells, a point is the decimal mark.
    if (!mark && (csv.separator != u',' || cell.contains(u',')) && value != parse(cell, u',')) {
        csv.refuse(line, i18n("“%1” may be a fraction or thousands; say which with --decimal point or --decimal comma", printable(cell)));
    }
    return *value;
}

}

bool looksNumeric(QStringView cell)
{
    return parse(cell, u'.') || parse(cell, u',');
}

bool looksMissing(QStringView cell)
{
    return std::ranges::any_of(missingMarks, [&](QStringView mark) { return cell.compare(mark, Qt::CaseInsensitive) == 0; });
}

std::vector<std::optional<double>> csvNumbers(const Csv &csv, qsizetype firstRow, qsizetype firstColumn, qsizetype columns)
{
    std::optional<QChar> mark;
    if (csv.options.decimal != CsvOptions::Decimal::Detect) {
        mark = csv.options.decimal == CsvOptions::Decimal::Point ? u'.' : u',';
    }
    mark = mark ? mark : decimalMarkIn(csv, firstRow, firstColumn, columns);
    mark = mark ? mark : decimalMarkIn(csv, firstRow, 0, -1);

    std::vector<std::optional<double>> numbers;
    for (qsizetype index = firstRow; index < csv.rows.size(); ++index) {
        const CsvRow &row = csv.rows[index];
        for (qsizetype column = firstColumn; column < firstColumn + columns; ++column) {
            const QString cell = row.cells.value(column);
            numbers.push_back(looksMissing(cell) ? std::nullopt : std::optional(numberIn(csv, row.line, cell, mark)));
        }
    }
    return numbers;
}

CsvGrid csvGrid(const Csv &csv)
{
    const qsizetype lastLength = csv.rows.last().cells.size();
    const auto isData = [&](const CsvRow &row) {
        // A title may be a lone number, and headings may be numbers after an empty corner.
        const bool title = row.cells.size() == 1 && lastLength > 1;
        return !title && !row.cells.first().isEmpty() && 2 * std::ranges::count_if(row.cells, looksNumeric) >= row.cells.size();
    };
    const auto first = std::ranges::find_if(csv.rows, isData);
    if (first == csv.rows.end()) {
        throw Error(i18n("“%1” has no row of numbers", printable(csv.name)));
    }
    const qsizetype length = first->cells.size();
    for (auto row = first; row != csv.rows.end(); ++row) {
        if (row->cells.size() != length) {
            csv.refuse(row->line,
                       i18np("there is 1 cell, but line %2 has %3", "there are %1 cells, but line %2 has %3", row->cells.size(),
                             QString::number(first->line), length));
        }
    }
    const bool corner = first != csv.rows.begin() && first[-1].cells.first().isEmpty() && first[-1].cells.size() == length;
    const bool labelled = corner || std::none_of(first, csv.rows.end(), [](const CsvRow &row) { return looksNumeric(row.cells.first()); });
    const int labels = labelled ? 1 : 0;

    CsvGrid grid{static_cast<int>(length - labels), static_cast<int>(csv.rows.end() - first), {}};
    for (const auto &number : csvNumbers(csv, first - csv.rows.begin(), labels, grid.width)) {
        if (!number) {
            const auto index = static_cast<qsizetype>(grid.values.size());
            csv.refuse(first[index / grid.width].line, i18n("column %1 has no value", index % grid.width + labels + 1));
        }
        grid.values.push_back(*number);
    }
    return grid;
}

}
