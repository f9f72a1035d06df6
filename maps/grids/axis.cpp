// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/axis.h"

#include "maps/geo/longitudes.h"
#include "maps/grids/units.h"

#include <KLocalizedString>

#include <algorithm>
#include <cmath>

namespace Scenery
{
namespace
{

/// A step so many times as long as those beside it is a leap.
constexpr double leastLeap = 8;

/// In seconds, or 0 for a single date.
double spacingOfDates(const Axis &axis)
{
    const std::optional<Moment> first = axis.momentOf(0);
    const std::optional<Moment> last = axis.momentOf(axis.size - 1);
    return first && last && axis.size > 1 ? std::abs(last->secondsFrom(*first)) / (axis.size - 1) : 0;
}

bool haveSameDates(const Axis &one, const TimeScale &scale, const Axis &other, const TimeScale &otherScale)
{
    // Single dates are often stored as floats, which are that coarse.
    const double tolerance = one.size > 1 ? spacingOfDates(one) / 100 : 300;
    return std::ranges::equal(one.values, other.values, [&](double own, double theirs) {
        const std::optional<Moment> first = scale.momentAt(own);
        const std::optional<Moment> second = otherScale.momentAt(theirs);
        return first && second ? std::abs(first->secondsFrom(*second)) <= tolerance : !first && !second && own == theirs;
    });
}

}

Axis Axis::even(qsizetype size, double from, double to)
{
    Axis axis;
    axis.size = size;
    for (qsizetype cell = 0; cell < size; ++cell) {
        axis.values.push_back(std::lerp(from, to, (cell + 0.5) / size));
    }
    return axis;
}

bool Axis::isLongitude() const
{
    return role == Role::Longitude;
}

bool Axis::isLatitude() const
{
    return role == Role::Latitude;
}

bool Axis::isEastward() const
{
    return role == Role::Longitude || role == Role::X;
}

bool Axis::isNorthward() const
{
    return role == Role::Latitude || role == Role::Y;
}

bool Axis::hasExtent() const
{
    return values.size() > 1;
}

bool Axis::falls() const
{
    return !values.empty() && values.back() < values.front();
}

bool Axis::isOrdered() const
{
    return std::ranges::adjacent_find(values, [falling = falls()](double a, double b) { return falling ? a <= b : a >= b; })
        == values.end();
}

void Axis::checkDegrees()
{
    // Some grids have a row beyond each pole.
    const auto isTooLarge = [most = isLatitude() ? 95 : mostLongitude](double value) { return std::abs(value) > most; };
    if ((isLongitude() || isLatitude()) && std::ranges::any_of(values, isTooLarge)) {
        role = isLatitude() ? Role::Y : Role::X;
    }
}

double Axis::spacing() const
{
    return hasExtent() ? std::abs(values.back() - values.front()) / (size - 1) : 1;
}

bool Axis::isEven(double tolerance) const
{
    const double step = spacing();
    for (qsizetype i = 1; i < std::ssize(values); ++i) {
        if (std::abs(std::abs(values[i] - values.front()) / step - i) > tolerance) {
            return false;
        }
    }
    return true;
}

double Axis::coordinateAt(double place) const
{
    if (!hasExtent()) {
        return place;
    }
    const auto first = static_cast<qsizetype>(std::clamp(place - 0.5, 0.0, size - 2.0));
    return std::lerp(values[first], values[first + 1], place - 0.5 - first);
}

double Axis::placeOf(double coordinate) const
{
    if (!hasExtent()) {
        return coordinate;
    }
    const bool falling = falls();
    const auto next =
        std::partition_point(values.begin() + 1, values.end() - 1, [&](double value) { return (value < coordinate) != falling; });
    const qsizetype index = next - values.begin();
    const double share = (coordinate - next[-1]) / (*next - next[-1]);
    if (index > 1 && index < size - 1) {
        const double beside = std::max(std::abs(next[-1] - next[-2]), std::abs(next[1] - *next)) / std::abs(*next - next[-1]);
        if (beside * leastLeap < 1) {
            return std::min(share, 1 - share) > beside / 2 ? NAN : index - 0.5 + std::round(share);
        }
    }
    return index - 0.5 + share;
}

std::optional<Moment> Axis::momentOf(qsizetype index) const
{
    const std::optional<TimeScale> scale = values.empty() ? std::nullopt : TimeScale::of(units, calendar);
    return scale ? scale->momentAt(values[index]) : std::nullopt;
}

bool Axis::matches(const Axis &other) const
{
    if (size != other.size || values.empty() || other.values.empty()) {
        return size == other.size;
    }
    const std::optional<TimeScale> scale = TimeScale::of(units, calendar);
    const std::optional<TimeScale> otherScale = TimeScale::of(other.units, other.calendar);
    if (scale && otherScale) {
        return haveSameDates(*this, *scale, other, *otherScale);
    }
    const auto differ = [](const Axis &a, const Axis &b) { return a.role == Role::Time && b.role == Role::Vertical; };
    if (differ(*this, other) || differ(other, *this)) {
        return false;
    }
    const bool areAlike = isLongitude() || isLatitude() || units.isEmpty() || other.units.isEmpty();
    const std::optional<double> factor = areAlike ? 1 : convertUnits(1, other.units, units);
    // Steps that are counted in ways that cannot be compared, such as months and dates, may well be the same.
    if (!factor || ((scale || otherScale) && units != other.units)) {
        return !isEastward() && !isNorthward();
    }
    return std::ranges::equal(values, other.values, [&, tolerance = spacing() / 100](double own, double theirs) {
        return std::abs(own - (isLongitude() ? longitudeNear(theirs, own) : theirs * *factor)) <= tolerance;
    });
}

QString Axis::describe(qsizetype index) const
{
    if (values.empty()) {
        return i18nc("an axis and a place on it", "%1: %2", name, index + 1);
    }
    if (const std::optional<Moment> moment = momentOf(index)) {
        return moment->text(spacingOfDates(*this));
    }
    if (isLongitude() || isLatitude()) {
        return (isLongitude() ? longitudeText : latitudeText)(QString::number(values[index]).toDouble());
    }
    const bool isWhole = values[index] == std::round(values[index]);
    return i18nc("an axis, a coordinate and its unit", "%1: %2 %3", name, QString::number(values[index], 'g', isWhole ? 12 : 6), units)
        .trimmed();
}

QString Axis::describeExtent() const
{
    if (size == 1) {
        return describe(0);
    }
    if (values.empty() || isLongitude() || isLatitude() || momentOf(0)) {
        return i18nc("the ends of an axis", "%1 to %2", describe(0), describe(size - 1));
    }
    return i18nc("an axis, its ends and its unit", "%1 from %2 to %3 %4", name, QString::number(values.front()),
                 QString::number(values.back()), units)
        .trimmed();
}

}
