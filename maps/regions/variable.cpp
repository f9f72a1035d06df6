// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/variable.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QLocale>
#include <QMap>

namespace Scenery
{
namespace
{

/// Only an empty cell is missing, since "NA" and "none" can be categories.
void sortIntoCategories(RegionVariable &variable, const QStringList &cells)
{
    QMap<QString, QString> spellings;
    for (const QString &cell : cells) {
        if (const QString key = foldedText(cell); !key.isEmpty() && !spellings.contains(key)) {
            spellings.insert(key, cell);
        }
    }
    if (spellings.size() > RegionVariable::mostClasses) {
        throw Error(i18n("the column “%1” has %2 categories, and at most %3 can be told apart", printable(variable.title), spellings.size(),
                         RegionVariable::mostClasses));
    }
    QStringList keys = spellings.keys();
    std::ranges::stable_sort(keys, {}, [](const QString &key) { return looksNumeric(key) ? key.toDouble() : qInf(); });
    for (const QString &key : std::as_const(keys)) {
        variable.classNames.append(printable(spellings[key]));
    }
    for (const QString &cell : cells) {
        variable.classOf.push_back(static_cast<int>(keys.indexOf(foldedText(cell))));
        variable.texts.append(printable(cell));
    }
}

void sortIntoRanges(RegionVariable &variable, const std::vector<std::optional<double>> &values, const RegionVariable::Choice &choice)
{
    const Classes classes = Classes::of(values, choice.classes, choice.breaks);
    for (int index = 0; index < classes.count(); ++index) {
        variable.classNames.append(classes.name(index));
    }
    for (const std::optional<double> &value : values) {
        variable.classOf.push_back(value ? classes.indexOf(*value) : -1);
        variable.texts.append(value ? QLocale().toString(*value, 'g', 12) : QString());
    }
}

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
    variable.nominal = choice.nominal || !table.holdsNumbers(column);
    if (variable.nominal) {
        sortIntoCategories(variable, cells);
    } else {
        sortIntoRanges(variable, table.values(column), choice);
    }
    return variable;
}

}
