// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/axis.h"

#include <QRandomGenerator>
#include <QTest>

using namespace Scenery;
using namespace Qt::StringLiterals;

/// The dates on a time axis.
class TimeTest : public QObject
{
    Q_OBJECT

    static Axis axisOf(const char *units, const char *calendar, std::vector<double> values)
    {
        return {u"time"_s, std::ssize(values), std::move(values), QString::fromUtf8(units), QString::fromUtf8(calendar)};
    }

private Q_SLOTS:
    void datesAreRead_data()
    {
        QTest::addColumn<QByteArray>("units");
        QTest::addColumn<QByteArray>("calendar");
        QTest::addColumn<double>("value");
        QTest::addColumn<QString>("date");
        const auto row = [](const char *units, const char *calendar, double value, const char *date) {
            QTest::addRow("%g %s %s", value, units, calendar)
                << QByteArray(units) << QByteArray(calendar) << value << QString::fromUtf8(date);
        };
        row("days since 2000-01-01", "", 59, "2000-02-29");
        row("days since 2000-01-01", "noleap", 59, "2000-03-01");
        row("days since 2000-01-01", "360_day", 59, "2000-02-30");
        row("days since 2001-01-01", "all_leap", 59, "2001-02-29");
        row("days since 1900-01-01", "julian", 59, "1900-02-29");
        row("days since 2000-02-30", "360_day", 361, "2001-03-01");
        row("days since 0001-01-01", "365_day", -1, "0000-12-31");
        row("days since 1582-10-04", "standard", 1, "1582-10-15");
        row("days since 1582-10-04", "proleptic_gregorian", 1, "1582-10-05");
        row("hours since 1992-10-8 15:15:42.5 -6:00", "", 3, "1992-10-09 00:15");
        row("seconds since 2020-03-01T01:00:00+02:00", "360_day", 0, "2020-02-30 23:00");
        row("Hour since 2001-12-31T23:00:00Z", "", 7, "2002-01-01 06:00");
        row("ms since 1970-01-01 00:00:00 UTC", "", 86'400'000, "1970-01-02");
        row("weeks since 20200101", "", 2, "2020-01-15");
        row("months since 1958-1-1 00:00:00", "", 13, "1959-02-01");
        row("years since 1850-07-01", "noleap", 150, "2000-07-01");
        row("day as %Y%m%d.%f", "proleptic_gregorian", 19850131.75, "1985-01-31 18:00");
        row("days since 2000-02-30", "", 1, "time: 1 days since 2000-02-30");
        row("meters since 2000-01-01", "", 1, "time: 1 meters since 2000-01-01");
        row("days since 2000-01-01", "lunar", 1, "time: 1 days since 2000-01-01");
        row("days since 2000-01-01", "", 1e200, "time: 1e+200 days since 2000-01-01");
    }

    void datesAreRead()
    {
        QFETCH(QByteArray, units);
        QFETCH(QByteArray, calendar);
        QFETCH(double, value);
        QTEST(axisOf(units.constData(), calendar.constData(), {value}).describe(0), "date");
    }

    void everyCalendarCountsItsDaysBothWays()
    {
        QRandomGenerator random(24);
        for (const auto name : {""_L1, "proleptic_gregorian"_L1, "julian"_L1, "360_day"_L1, "noleap"_L1, "366_day"_L1}) {
            const std::optional<Calendar> calendar = Calendar::named(name);
            for (int round = 0; calendar && round < 2000; ++round) {
                const qint64 day = random.bounded(-3'000'000, 3'000'000);
                QCOMPARE(calendar->dayOf(calendar->dateOf(day)), day);
                QVERIFY(calendar->dateOf(day) < calendar->dateOf(day + 1));
            }
            QVERIFY(calendar);
        }
    }

    void axesMatchByTheirRealTimes()
    {
        const Axis days = axisOf("days since 2000-03-01", "", {0, 1});
        QVERIFY(days.matches(axisOf("hours since 2000-02-29 02:00 +2:00", "", {24, 48})));
        QVERIFY(days.matches(axisOf("days since 2000-01-01", "360_day", {60, 61})));
        QVERIFY(days.matches(axisOf("days since 2000-02-17", "julian", {0, 1})));
        QVERIFY(!days.matches(axisOf("days since 2000-03-01", "julian", {0, 1})));
        QVERIFY(!days.matches(axisOf("days since 2000-03-01 00:00 -5:00", "", {0, 1})));
        QVERIFY(!days.matches(axisOf("days since 2020-03-01", "", {0, 1})));
        QVERIFY(axisOf("hPa", "", {850, 500}).matches(axisOf("Pa", "", {85000, 50000})));
        QVERIFY(!axisOf("hPa", "", {850, 500}).matches(axisOf("Pa", "", {850, 500})));
    }
};

QTEST_GUILESS_MAIN(TimeTest)

#include "timetest.moc"
