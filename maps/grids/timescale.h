// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/calendar.h"

namespace Scenery
{

/// A time in UTC.
struct Moment {
    static constexpr double secondsPerDay = 86400;

    Calendar calendar;
    /// From the start of the calendar's day 0.
    qint64 seconds = 0;
    /// A climatology's, which stands for any year.
    bool isOfAnyYear = false;

    Calendar::Date date() const;
    int secondOfDay() const;
    /// Between a model's calendar and another, only the dates can be compared.
    double secondsFrom(const Moment &other) const;
    /// As exact as suits a series with this many seconds between its steps, or 0 for a single one.
    QString text(double spacing) const;
};

/// What the numbers on a time axis mean.
class TimeScale
{
public:
    /// From units such as "hours since 1980-01-14 14:00 -6:00". None for other units, and for an unknown calendar.
    static std::optional<TimeScale> of(const QString &units, const QString &calendar);

    std::optional<Moment> momentAt(double value) const;

private:
    enum class Count {
        Seconds,
        /// Files mean whole months and years, and not the fixed lengths that UDUNITS gives them.
        Months,
        /// 19850131.5 is noon of that day, and 198501 that month.
        DigitsOfDays,
        DigitsOfMonths,
    };

    explicit TimeScale(Calendar calendar);
    bool setUnit(const QString &unit);
    bool setOrigin(const QString &origin);
    std::optional<double> daysAt(double value) const;

    Calendar m_calendar;
    Count m_count = Count::Seconds;
    double m_unit = 1;
    Calendar::Date m_originDate;
    qint64 m_originDay = 0;
    /// From the start of that day in UTC.
    double m_originSeconds = 0;
    bool m_isClimate = false;
};

}
