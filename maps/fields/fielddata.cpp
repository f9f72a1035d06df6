// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fielddata.h"

#include "maps/fields/scales.h"
#include "maps/geo/longitudes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <algorithm>
#include <cmath>

namespace Scenery
{
namespace
{

void refuseOutliers(const FieldData &field)
{
    const FieldData::Values values = field.read(0);
    const auto outlier = std::ranges::find_if(*values, [&](double value) { return value < field.low || value > field.high; });
    if (outlier != values->end()) {
        const qsizetype index = outlier - values->begin();
        throw Error(i18n("“%1”: the value %2, in row %3 and column %4 of the grid, is outside the range %5 to %6", field.name,
                         QString::number(*outlier), index / field.grid.columns.size + 1, index % field.grid.columns.size + 1,
                         QString::number(field.low), QString::number(field.high)));
    }
}

/// Begins a field that goes round the globe at the cell that lies nearest to this longitude.
void rollField(FieldData &field, double longitude)
{
    std::vector<double> &values = field.grid.columns.values;
    const auto first =
        std::ranges::min_element(values, {}, [&](double value) { return std::abs(longitudeNear(value, longitude) - longitude); });
    const qsizetype shift = first - values.begin();
    std::for_each(values.begin(), first, [](double &value) { value += 360; });
    std::ranges::rotate(values, first);
    field.read = [read = field.read, shift, width = std::ssize(values)](int step) {
        auto rolled = std::make_shared<std::vector<double>>(*read(step));
        for (auto row = rolled->begin(); row != rolled->end(); row += width) {
            std::rotate(row, row + shift, row + width);
        }
        return rolled;
    };
}

bool haveSameCells(const Grid &one, const Grid &other)
{
    if (one.mesh && other.mesh) {
        return one.mesh->matches(*other.mesh);
    }
    // An axis that only counts may belong to a grid whose coordinates are in another file.
    const Grid &plain = one.mesh ? other : one;
    return one.columns.matches(other.columns) && one.rows.matches(other.rows) && !((one.mesh || other.mesh) && plain.isGeographic());
}

void requireSameTimes(const FieldData &one, const FieldData &other)
{
    const auto refuse = [&](const KLocalizedString &message, const Axis &own, const Axis &theirs) {
        throw Error(message.subs(one.name).subs(own.describeExtent()).subs(other.name).subs(theirs.describeExtent()).toString());
    };
    const auto own = std::ranges::find(one.fixed, Axis::Role::Time, &Axis::role);
    const auto theirs = std::ranges::find(other.fixed, Axis::Role::Time, &Axis::role);
    if (own != one.fixed.end() && theirs != other.fixed.end() && !own->matches(*theirs)) {
        refuse(ki18n("the fields differ in their dates: “%1” has %2, and “%3” has %4"), *own, *theirs);
    }
    if (one.steps.size == 1 || other.steps.size == 1) {
        return;
    }
    if (one.steps.size != other.steps.size) {
        throw Error(i18n("the fields differ in their frames: “%1” has %2, and “%3” has %4", one.name, one.steps.size, other.name,
                         other.steps.size));
    }
    if (!one.steps.matches(other.steps)) {
        refuse(ki18n("the fields differ in their frames: “%1” has %2, and “%3” has %4"), one.steps, other.steps);
    }
}

}

FieldData FieldData::of(const QString &title, QSize size, std::vector<double> values)
{
    FieldData field;
    field.name = field.title = title;
    field.grid.columns.size = size.width();
    field.grid.rows.size = size.height();
    field.read = [shared = std::make_shared<const std::vector<double>>(std::move(values))](int) { return shared; };
    return field;
}

QSize FieldData::size() const
{
    return grid.size();
}

void FieldData::fitRange(int firstStep, int lastStep, const std::optional<std::array<double, 2>> &range, const ProgressListener &progress)
{
    if (range) {
        low = range->front();
        high = range->back();
    }
    if (!isMeasured) {
        refuseOutliers(*this);
        return;
    }
    const int count = steps.size > 1 ? lastStep - firstStep + 1 : 1;
    // About a million values are enough for the quantiles. An odd stride seldom keeps to a few columns.
    const qsizetype stride = (count * grid.columns.size * grid.rows.size >> 20) | 1;
    std::vector<double> some;
    double least = INFINITY;
    double most = -least;
    qsizetype seen = 0;
    for (int step = 0; step < count; ++step) {
        progress(step, count);
        const Values values = read(firstStep + step);
        for (const double value : *values) {
            least = value < least ? value : least;
            most = value > most ? value : most;
            if (!std::isnan(value) && seen++ % stride == 0) {
                some.push_back(value);
            }
        }
    }
    if (some.empty()) {
        throw Error(i18n("“%1” has nothing but gaps here", name));
    }
    if (!std::isfinite(4 * (most - least))) {
        throw Error(i18n("the numbers in “%1” are too far apart to be shown", name));
    }
    if (!range) {
        const auto ranked = [&](std::size_t rank) {
            std::ranges::nth_element(some, some.begin() + rank);
            return some[rank];
        };
        const double from = ranked(some.size() / 200);
        const double to = ranked(some.size() - 1 - some.size() / 200);
        std::tie(low, high) = from < to ? roundRange(from, to) : roundRange(least, most);
    }
    goesBelow = least < low;
    goesAbove = most > high;
}

void matchField(const FieldData &one, FieldData &other)
{
    if (one.size() != other.size()) {
        throw Error(i18n("the fields differ in size: “%1” has %2 by %3 cells, and “%4” has %5 by %6", one.name, one.size().width(),
                         one.size().height(), other.name, other.size().width(), other.size().height()));
    }
    const QString extent = other.grid.describe();
    const Axis &columns = one.grid.columns;
    if (!other.grid.mesh && other.grid.isGeographic() && columns.isLongitude() && !columns.values.empty()
        && !columns.matches(other.grid.columns)) {
        rollField(other, columns.values.front());
    }
    if (!haveSameCells(one.grid, other.grid)) {
        throw Error(i18n("the fields differ in their coordinates: “%1” has %2, and “%3” has %4", one.name, one.grid.describe(), other.name,
                         extent));
    }
    requireSameTimes(one, other);
}

}
