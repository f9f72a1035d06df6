// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/variable.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QDate>
#include <QLocale>
#include <QMap>

namespace Scenery
{
namespace
{

/// Only an empty cell and dots are missing, since "NA" and "none" can be categories.
void sortIntoCategories(RegionVariable &variable, const QStringList &cells)
{
    QMap<QString, QString> spellings;
    for (const QString &cell : cells) {
        if (const QString key = foldedText(cell); key.count(u'.') < key.size() && !spellings.contains(key)) {
            spellings.insert(key, cell);
        }
    }
    if (spellings.size() > RegionVariable::mostClasses) {
        throw Error(i18n("the column “%1” has %2 categories, and at most %3 can be told apart", printable(variable.title), spellings.size(),
                         RegionVariable::mostClasses));
    }
    QStringList keys = spellings.keys();
    std::ranges::stable_sort(keys, {}, [](const QString &key) {
        // "2 days" comes before "10 days".
        const qsizetype digits = std::ranges::find_if_not(key, [](QChar letter) { return letter.isDigit(); }) - key.begin();
        return looksNumeric(key) ? key.toDouble() : dayOfDate(key).value_or(digits > 0 ? key.first(digits).toDouble() : qInf());
    });
    for (const QString &key : std::as_const(keys)) {
        variable.classNames.append(printable(spellings[key]));
    }
    for (const QString &cell : cells) {
        variable.classOf.push_back(static_cast<int>(keys.indexOf(foldedText(cell))));
        variable.texts.append(printable(cell));
    }
}

void sortIntoRanges(RegionVariable &variable, const std::vector<std::optional<double>> &values, const RegionVariable::Choice &choice,
                    bool areDates)
{
    const Classes classes = !choice.bounds.empty() ? Classes::between(choice.bounds) : Classes::of(values, choice.classes, choice.breaks);
    for (int index = 0; index < classes.count(); ++index) {
        variable.classNames.append(areDates ? classes.nameOfDates(index) : classes.name(index));
    }
    for (const std::optional<double> &value : values) {
        variable.classOf.push_back(value ? classes.indexOf(*value) : -1);
        variable.texts.append(!value         ? QString()
                                  : areDates ? QDate::fromJulianDay(qRound64(*value)).toString(Qt::ISODate)
                                             : QLocale().toString(*value, 'g', 12));
    }
}

}

std::optional<std::vector<double>> RegionVariable::boundsIn(const QString &text)
{
    std::vector<double> bounds;
    for (const QString &part : text.split(u',')) {
        bool isNumber = false;
        const double number = part.toDouble(&isNumber);
        const std::optional<double> bound = isNumber ? number : dayOfDate(part.trimmed());
        if (!bound || !std::isfinite(*bound) || (!bounds.empty() && *bound <= bounds.back())) {
            return std::nullopt;
        }
        bounds.push_back(*bound);
    }
    return std::ssize(bounds) < mostClasses ? std::optional(bounds) : std::nullopt;
}

RegionVariable RegionVariable::of(const RegionData &data, const Choice &choice)
{
    const auto [table, column] = data.locate(choice.column);
    const QStringList cells = table.texts(column);
    RegionVariable variable;
    variable.title = table.headings()[column];
    if (std::ranges::all_of(cells, looksMissing)) {
        throw Error(i18n("the column “%1” of “%2” has no values", printable(variable.title), printable(table.csv().name)));
    }
    const bool areDates = table.holdsDates(column);
    variable.nominal = choice.nominal || !(areDates || table.holdsNumbers(column));
    if (variable.nominal) {
        sortIntoCategories(variable, cells);
    } else {
        sortIntoRanges(variable, table.values(column), choice, areDates);
    }
    return variable;
}

}
