// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/name/numbering.h"

#include "identity/random.h"

#include <QDate>

#include <algorithm>

namespace Scenery
{
namespace
{

// A year counts as 13 months, so that the same month of the next year is not a dozen further.
constexpr std::uint64_t yearStep = 13;
constexpr std::uint64_t otherStep = 31;

struct NumberPart {
    enum Kind { Year, Month, Other } kind;
    std::uint64_t value;
};

std::uint64_t valueOfDigits(QStringView digits)
{
    std::uint64_t value = 0;
    for (const QChar digit : digits) {
        value = value * 10 + digit.digitValue();
    }
    return value;
}

bool isYear(std::uint64_t value)
{
    return value >= 1900 && value < 2100;
}

void appendDigits(QList<NumberPart> &parts, QStringView digits)
{
    const bool hasYear = digits.size() >= 4 && isYear(valueOfDigits(digits.first(4)));
    const bool isDate = hasYear && (digits.size() == 6 || digits.size() == 8) && valueOfDigits(digits.sliced(4, 2)) <= 12;
    if (!isDate) {
        parts.append({hasYear && digits.size() == 4 ? NumberPart::Year : NumberPart::Other, valueOfDigits(digits)});
        return;
    }
    parts.append({NumberPart::Year, valueOfDigits(digits.first(4))});
    for (qsizetype at = 4; at < digits.size(); at += 2) {
        parts.append({NumberPart::Other, valueOfDigits(digits.sliced(at, 2))});
    }
}

QList<NumberPart> numberPartsOf(const QList<Word> &words)
{
    static const QStringList months = QStringLiteral("jan feb mar apr may jun jul aug sep oct nov dec").split(u' ');
    QList<NumberPart> parts;
    for (const Word &word : words) {
        if (word.role != Word::Role::Mark) {
            continue;
        }
        if (word.isNumber()) {
            appendDigits(parts, word.text);
        } else if (word.text.startsWith(u'#')) {
            parts.append({NumberPart::Other, hash(word.text.toStdString())});
        } else if (const qsizetype month = months.indexOf(QStringView(word.text).left(3)); month >= 0) {
            parts.append({NumberPart::Month, static_cast<std::uint64_t>(month + 1)});
        }
    }
    return parts;
}

/// Puts a date into the order of year, month and day.
void putYearFirst(QList<NumberPart> &parts)
{
    if (parts.last().kind == NumberPart::Year && parts.first().kind != NumberPart::Year) {
        std::ranges::reverse(parts);
    }
    std::ranges::stable_sort(parts, {}, &NumberPart::kind);
    if (parts.size() < 2 || parts[0].kind != NumberPart::Year) {
        return;
    }
    const std::uint64_t year = parts[0].value;
    if (const std::uint64_t next = parts[1].value; next == year + 1 || (next > 12 && next == (year + 1) % 100)) {
        parts.remove(1); // The year 2025-26 is one step from 2024-25.
    } else if (parts.size() >= 3 && parts[1].value <= 12 && parts[2].value <= otherStep) {
        // The last days of two months are one month apart.
        const QDate date(static_cast<int>(year), static_cast<int>(parts[1].value), static_cast<int>(parts[2].value));
        parts[2].value = date.isValid() && date.day() == date.daysInMonth() ? otherStep : parts[2].value;
    }
}

}

std::optional<std::uint64_t> numberOf(const QList<Word> &words)
{
    QList<NumberPart> parts = numberPartsOf(words);
    if (parts.isEmpty()) {
        return std::nullopt;
    }
    putYearFirst(parts);
    std::uint64_t number = parts.first().value;
    for (qsizetype index = 1; index < parts.size(); ++index) {
        number = number * (index == 1 && parts.first().kind == NumberPart::Year ? yearStep : otherStep) + parts[index].value;
    }
    return number;
}

}
