// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <optional>

namespace Scenery
{

/// One of the calendars of the CF conventions. Those of the real world all count the same days, and each model's counts its own.
class Calendar
{
public:
    struct Date {
        int year = 0;
        int month = 1;
        int day = 1;

        auto operator<=>(const Date &) const = default;
    };

    /// An empty name is the standard calendar's.
    static std::optional<Calendar> named(const QString &name);

    bool isReal() const;
    /// None for a date that the calendar lacks.
    std::optional<qint64> dayOf(Date date) const;
    Date dateOf(qint64 day) const;

private:
    enum class Kind { Standard, Gregorian, Julian, Days360, Days365, Days366 };

    explicit Calendar(Kind kind);
    int modelMonthLength(int month) const;
    int modelYearLength() const;

    Kind m_kind;
};

}
