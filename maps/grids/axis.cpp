// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/axis.h"

#include <KLocalizedString>

#include <QCalendar>
#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>
#include <QTimeZone>

#include <algorithm>
#include <cmath>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

bool isInDegreesToward(const QString &units, QChar direction)
{
    static const QRegularExpression degrees(u"^degrees?[_ ]?([en])(ast|orth)?$"_s);
    return degrees.match(units.toLower()).captured(1) == direction;
}

/// The date of a time in the CF conventions' units, such as "hours since 1980-01-14 14:00". Empty for a model's own calendar.
QString dateOf(const Axis &axis, double time)
{
    constexpr double secondsPerDay = 86400;
    constexpr double mostSeconds = 1e12;
    static const QRegularExpression since(uR"(^(second|minute|hour|day)s? since (\d+)-(\d+)-(\d+)(?:[ t](\d+):(\d+))?)"_s);
    const QRegularExpressionMatch match = since.match(axis.units.toLower());
    const bool isMixed = QStringList{{}, u"standard"_s, u"gregorian"_s}.contains(axis.calendar);
    if (!match.hasMatch() || !(isMixed || axis.calendar == "proleptic_gregorian"_L1)) {
        return {};
    }
    const auto number = [&](int group) { return match.captured(group).toInt(); };
    const double unit = std::array{1.0, 60.0, 3600.0, secondsPerDay}.at(u"smhd"_s.indexOf(match.captured(1).front()));
    // A climatology counts from the year 0, which stands for any year.
    const bool isClimate = number(2) == 0;
    const QCalendar calendar(isMixed && !isClimate && number(2) < 1583 ? QCalendar::System::Julian : QCalendar::System::Gregorian);
    const QDateTime origin(QDate(isClimate ? 2001 : number(2), number(3), number(4), calendar), QTime(number(5), number(6)),
                           QTimeZone::UTC);
    if (!origin.isValid() || std::abs(time * unit) > mostSeconds) {
        return {};
    }
    const QDateTime moment = origin.addSecs(std::llround(time * unit));
    const double days = axis.spacing() * unit / secondsPerDay;
    if (isClimate && moment.date().year() > 2002) {
        return {};
    }
    const QString day =
        isClimate ? QLocale().toString(moment.date(), days > 27 ? u"MMMM" : u"d MMMM") : moment.date().toString(Qt::ISODate);
    return days < 1 && axis.size > 1 ? QString(day + moment.toString(u" HH:mm")) : day;
}

}

bool Axis::isLongitude() const
{
    return isInDegreesToward(units, u'e');
}

bool Axis::isLatitude() const
{
    return isInDegreesToward(units, u'n');
}

bool Axis::falls() const
{
    return !values.empty() && values.back() < values.front();
}

double Axis::spacing() const
{
    return values.size() > 1 ? std::abs(values.back() - values.front()) / (size - 1) : 1;
}

bool Axis::isEven() const
{
    for (qsizetype i = 1; i < std::ssize(values); ++i) {
        if (std::abs(std::abs(values[i] - values.front()) / spacing() - i) > 0.5) {
            return false;
        }
    }
    return true;
}

double Axis::coordinateAt(double place) const
{
    const auto first = static_cast<qsizetype>(std::clamp(place - 0.5, 0.0, size - 2.0));
    return std::lerp(values[first], values[first + 1], place - 0.5 - first);
}

double Axis::placeOf(double coordinate) const
{
    const bool falling = falls();
    const auto next =
        std::partition_point(values.begin() + 1, values.end() - 1, [&](double value) { return (value < coordinate) != falling; });
    return (next - values.begin()) - 0.5 + (coordinate - next[-1]) / (*next - next[-1]);
}

bool Axis::matches(const Axis &other) const
{
    const auto isClose = [tolerance = spacing() / 100](double a, double b) { return std::abs(a - b) <= tolerance; };
    return size == other.size && (values.empty() || other.values.empty() || std::ranges::equal(values, other.values, isClose));
}

QString Axis::describe(qsizetype index) const
{
    if (values.empty()) {
        return i18nc("an axis and a place on it", "%1: %2", name, index + 1);
    }
    const QString date = dateOf(*this, values[index]);
    return date.isEmpty() ? i18nc("an axis, a coordinate and its unit", "%1: %2 %3", name, QString::number(values[index]), units).trimmed()
                          : date;
}

}
