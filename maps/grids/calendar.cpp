// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/calendar.h"

#include <QCalendar>
#include <QDate>

#include <map>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// The standard calendar is Julian before this day.
constexpr Calendar::Date firstGregorianDate{1582, 10, 15};
constexpr qint64 firstGregorianDay = 2'299'161;

QCalendar realCalendar(bool isJulian)
{
    return QCalendar(isJulian ? QCalendar::System::Julian : QCalendar::System::Gregorian);
}

}

Calendar::Calendar(Kind kind)
    : m_kind(kind)
{
}

std::optional<Calendar> Calendar::named(const QString &name)
{
    static const std::map<QString, Kind> kinds{
        {{}, Kind::Standard},          {u"standard"_s, Kind::Standard}, {u"gregorian"_s, Kind::Standard},
        {u"utc"_s, Kind::Standard},    {u"tai"_s, Kind::Standard},      {u"proleptic_gregorian"_s, Kind::Gregorian},
        {u"julian"_s, Kind::Julian},   {u"360_day"_s, Kind::Days360},   {u"360"_s, Kind::Days360},
        {u"noleap"_s, Kind::Days365},  {u"no_leap"_s, Kind::Days365},   {u"365_day"_s, Kind::Days365},
        {u"366_day"_s, Kind::Days366}, {u"all_leap"_s, Kind::Days366},
    };
    const QString lower = name.toLower();
    const auto found = kinds.find(lower.endsWith("_days"_L1) ? lower.chopped(1) : lower);
    return found == kinds.end() ? std::nullopt : std::optional(Calendar(found->second));
}

bool Calendar::isReal() const
{
    return m_kind <= Kind::Julian;
}

int Calendar::modelMonthLength(int month) const
{
    return m_kind == Kind::Days360 ? 30 : QCalendar().daysInMonth(month, m_kind == Kind::Days366 ? 2000 : 2001);
}

int Calendar::modelYearLength() const
{
    return m_kind == Kind::Days360 ? 360 : m_kind == Kind::Days365 ? 365 : 366;
}

std::optional<qint64> Calendar::dayOf(Date date) const
{
    if (isReal()) {
        const bool isJulian = m_kind == Kind::Julian || (m_kind == Kind::Standard && date < firstGregorianDate);
        // Of the real calendars, only the proleptic one has a year 0. Qt has none.
        const QDate day(date.year - (m_kind == Kind::Gregorian && date.year <= 0), date.month, date.day, realCalendar(isJulian));
        return day.isValid() ? std::optional(day.toJulianDay()) : std::nullopt;
    }
    if (date.month < 1 || date.month > 12 || date.day < 1 || date.day > modelMonthLength(date.month)) {
        return std::nullopt;
    }
    qint64 day = qint64{date.year} * modelYearLength() + date.day - 1;
    for (int month = 1; month < date.month; ++month) {
        day += modelMonthLength(month);
    }
    return day;
}

Calendar::Date Calendar::dateOf(qint64 day) const
{
    if (isReal()) {
        const bool isJulian = m_kind == Kind::Julian || (m_kind == Kind::Standard && day < firstGregorianDay);
        const auto [year, month, dayOfMonth] = realCalendar(isJulian).partsFromDate(QDate::fromJulianDay(day));
        return {year + (m_kind == Kind::Gregorian && year < 0), month, dayOfMonth};
    }
    const int length = modelYearLength();
    const int inYear = static_cast<int>((day % length + length) % length);
    Date date{static_cast<int>((day - inYear) / length), 1, inYear + 1};
    while (date.day > modelMonthLength(date.month)) {
        date.day -= modelMonthLength(date.month++);
    }
    return date;
}

}
