// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/timescale.h"

#include "maps/grids/units.h"

#include <QDate>
#include <QLocale>

#include <cmath>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Stands in for the year 0 of a climatology, which the standard calendar lacks.
constexpr int climateYear = 2001;
/// Keeps a year within an int.
constexpr double mostDays = 1e10;

}

Calendar::Date Moment::date() const
{
    return calendar.dateOf(static_cast<qint64>(std::floor(seconds / secondsPerDay)));
}

int Moment::secondOfDay() const
{
    return static_cast<int>(seconds - secondsPerDay * std::floor(seconds / secondsPerDay));
}

double Moment::secondsFrom(const Moment &other) const
{
    if (calendar.isReal() && other.calendar.isReal() && isOfAnyYear == other.isOfAnyYear) {
        return static_cast<double>(seconds - other.seconds);
    }
    Calendar::Date theirs = other.date();
    theirs.year = isOfAnyYear || other.isOfAnyYear ? date().year : theirs.year;
    const std::optional<qint64> day = calendar.dayOf(theirs);
    return day ? seconds - *day * secondsPerDay - other.secondOfDay() : INFINITY;
}

QString Moment::text(double spacing) const
{
    const auto [year, month, day] = date();
    QString date = isOfAnyYear ? QLocale().toString(QDate(climateYear, month, day), spacing > 27 * secondsPerDay ? u"MMMM" : u"d MMMM")
                               : QString::asprintf("%0*d-%02d-%02d", year < 0 ? 5 : 4, year, month, day);
    if (spacing >= secondsPerDay || (spacing == 0 && secondOfDay() == 0)) {
        return date;
    }
    const bool hasSeconds = spacing > 0 && spacing < 60;
    return date + QTime(0, 0).addSecs(secondOfDay()).toString(hasSeconds ? u" HH:mm:ss" : u" HH:mm");
}

TimeScale::TimeScale(Calendar calendar)
    : m_calendar(calendar)
{
}

std::optional<TimeScale> TimeScale::of(const QString &units, const QString &calendar)
{
    const std::optional<Calendar> named = Calendar::named(calendar);
    if (!named) {
        return std::nullopt;
    }
    TimeScale scale(*named);
    const QString lower = units.toLower();
    if (lower == "day as %y%m%d.%f"_L1 || lower == "yyyymmdd"_L1 || lower == "yyyymm"_L1) {
        scale.m_count = lower == "yyyymm"_L1 ? Count::DigitsOfMonths : Count::DigitsOfDays;
        return scale;
    }
    for (const auto word : {" since "_L1, " after "_L1, " from "_L1, " ref "_L1, "@"_L1}) {
        if (const qsizetype at = lower.indexOf(word); at > 0) {
            const bool isKnown = scale.setUnit(lower.first(at).trimmed()) && scale.setOrigin(lower.sliced(at + word.size()).toUpper());
            return isKnown ? std::optional(scale) : std::nullopt;
        }
    }
    return std::nullopt;
}

bool TimeScale::setUnit(const QString &unit)
{
    m_unit = convertUnits(1, unit, u"s"_s).value_or(0);
    if (const double months = convertUnits(1, unit, u"month"_s).value_or(0); std::abs(months - 1) < 1e-9 || std::abs(months - 12) < 1e-9) {
        m_count = Count::Months;
        m_unit = std::round(months);
    }
    return m_unit > 0;
}

bool TimeScale::setOrigin(const QString &origin)
{
    // UDUNITS knows only the standard calendar, so it gets the clock and the zone on a day that is in every one.
    const QString whole = origin.trimmed();
    const QString date = whole.section(u' ', 0, 0).section(u'T', 0, 0).section(u'_', 0, 0).section(u'Z', 0, 0);
    const QString clock = whole.mid(date.size() + 1).trimmed();
    const int sign = date.startsWith(u'-') ? -1 : 1;
    QStringList parts = date.mid(sign < 0).split(u'-');
    if (parts.size() == 1 && date.size() == 8) {
        parts = {date.first(4), date.sliced(4, 2), date.last(2)};
    }
    bool hasYear = false;
    m_originDate = {sign * parts[0].toShort(&hasYear), parts.value(1, u"1"_s).toInt(), parts.value(2, u"1"_s).toInt()};
    m_isClimate = m_originDate.year == 0 && !m_calendar.dayOf({});
    m_originDate.year = m_isClimate ? climateYear : m_originDate.year;
    const QString midnight = u"s since 2001-01-01"_s;
    const std::optional<double> seconds = clock.isEmpty() || clock == "UTC"_L1 ? 0 : convertUnits(0, midnight + u' ' + clock, midnight);
    const std::optional<qint64> day = m_calendar.dayOf(m_originDate);
    m_originDay = day.value_or(0);
    m_originSeconds = seconds.value_or(0);
    return hasYear && parts.size() <= 3 && day && seconds;
}

std::optional<double> TimeScale::daysAt(double value) const
{
    if (m_count == Count::Seconds) {
        return m_originDay + value * m_unit / Moment::secondsPerDay;
    }
    const double count = value * m_unit;
    if (!(std::abs(count) < 1e9)) {
        return std::nullopt;
    }
    const int whole = static_cast<int>(std::floor(count));
    if (m_count != Count::Months) {
        const int digits = m_count == Count::DigitsOfDays ? whole : whole % 1'000'000 * 100 + 1;
        const std::optional<qint64> day = m_calendar.dayOf({digits / 10000, digits / 100 % 100, digits % 100});
        return day ? std::optional(*day + count - whole) : std::nullopt;
    }
    const auto startOf = [&](int months) {
        const int years = static_cast<int>(std::floor((m_originDate.month - 1 + months) / 12.0));
        return m_calendar.dayOf({m_originDate.year + years, m_originDate.month + months - 12 * years, 1});
    };
    const std::optional<qint64> start = startOf(whole);
    const std::optional<qint64> end = startOf(whole + 1);
    if (!start || !end) {
        return std::nullopt;
    }
    return *start + std::min<qint64>(m_originDate.day - 1, *end - *start - 1) + (count - whole) * (*end - *start);
}

std::optional<Moment> TimeScale::momentAt(double value) const
{
    const std::optional<double> days = daysAt(value);
    if (!days || !(std::abs(*days) < mostDays)) {
        return std::nullopt;
    }
    const Moment moment{m_calendar, std::llround(*days * Moment::secondsPerDay + m_originSeconds), m_isClimate};
    return m_isClimate && moment.date().year > climateYear + 1 ? std::nullopt : std::optional(moment);
}

}
