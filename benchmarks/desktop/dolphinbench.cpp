// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// Usage: bench-dolphin [start|repaint|walk [LOOK]]

#include "benchmarks/measure.h"
#include "service/client.h"
#include "support/files.h"
#include "tests/harness/dolphin.h"
#include "tests/harness/harness.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;
using namespace Scenery::Testing;

namespace
{

constexpr int starts = 15;
/// Two runs of one program differ by several percent, by where their memory happens to lie. So repaints are timed in several.
constexpr int repaintPairs = 8;
constexpr int repaints = 100;
constexpr int entries = 40;
constexpr int settleMs = 120; // For the previews of the folder before.
constexpr int walkedFolders = 1000;

QString makeFolder(const Profile &profile, const QString &name, int files)
{
    QDir().mkpath(profile.path(name));
    for (int number = 0; number < files; ++number) {
        profile.write(u"%1/notes %2 of %3.txt"_s.arg(name).arg(number).arg(name), "text");
    }
    return profile.path(name);
}

/// In clock ticks, which are usually 10 ms.
double processorTime(qint64 pid)
{
    const QByteArrayList fields = readFile(u"/proc/%1/stat"_s.arg(pid), 1 << 20).split(' ');
    return fields[13].toDouble() + fields[14].toDouble();
}

void compare(const std::string &label, const std::array<std::vector<double>, 2> &times, double limit)
{
    report(label + ", stock", quantile(times[0], 0.5), "ms");
    report(label + ", with Scenery", quantile(times[1], 0.5), "ms");
    reportAtMost(label + ", ratio", quantile(times[1], 0.5) / quantile(times[0], 0.5), "x", limit);
}

void measureStart(const Screen &screen, const QString &folder)
{
    std::array<std::vector<double>, 2> times;
    for (int round = 0; round < 2 * starts; ++round) {
        const qint64 start = QDateTime::currentMSecsSinceEpoch();
        const Dolphin dolphin(screen, folder, {.stock = round % 2 == 0});
        times[round % 2].push_back(dolphin.probe(u"FirstPaintTime"_s).toLongLong() - start);
    }
    compare("start to first paint", times, 1.1);
}

void measureRepaint(const Screen &screen, const QString &folder)
{
    const std::array modes = {u"details"_s, u"compact"_s, u"icons"_s};
    std::array<std::array<std::vector<double>, 2>, modes.size()> times;
    for (int pair = 0; pair < repaintPairs; ++pair) {
        // Only the window that opens last has the focus, so they take turns at that.
        const bool stockFirst = pair % 2 == 0;
        const Dolphin first(screen, folder, {.geometry = {1000, 0, 1000, 640}, .stock = stockFirst});
        const Dolphin second(screen, folder, {.stock = !stockFirst});
        const std::array dolphins = {stockFirst ? &first : &second, stockFirst ? &second : &first};
        for (std::size_t mode = 0; mode < modes.size(); ++mode) {
            first.trigger(modes[mode]);
            second.trigger(modes[mode]);
            QTest::qWait(1500); // For previews and animations.
            for (int round = 0; round < 2 * repaints; ++round) {
                times[mode][round % 2].push_back(dolphins[round % 2]->probe(u"TimeRepaint"_s).toDouble());
            }
        }
    }
    for (std::size_t mode = 0; mode < modes.size(); ++mode) {
        compare("repaint of the " + modes[mode].toStdString() + " view", times[mode], 1.2);
    }
}

void measureEntry(const Profile &profile, const Dolphin &stock, const Dolphin &dolphin)
{
    std::vector<double> plain;
    std::vector<double> fresh;
    std::vector<double> frames;
    const auto enter = [&](int number) {
        const QString folder = makeFolder(profile, u"entry%1"_s.arg(number), 0);
        QTest::qWait(settleMs);
        return dolphin.probe(u"TimeEntry"_s, {folder, false}).toDouble();
    };
    for (int number = 0; number < entries; ++number) {
        const QString folder = makeFolder(profile, u"entry%1"_s.arg(number), 10);
        QTest::qWait(settleMs);
        plain.push_back(stock.probe(u"TimeEntry"_s, {folder, true}).toDouble());
        fresh.push_back(enter(number));
    }
    for (int number = 0; number < entries; ++number) {
        enter(entries - 2 - number % 5);
        frames.push_back(dolphin.probe(u"EntryFrames"_s).toInt());
    }
    report("first frame of a new folder, stock, median", quantile(plain, 0.5), "ms");
    reportAtMost("backdrop of a new folder on screen, median", quantile(fresh, 0.5), "ms", 50);
    reportAtMost("backdrop of a new folder on screen, 95th percentile", quantile(fresh, 0.95), "ms", 50);
    reportAtMost("backdrop on a return, at worst", quantile(frames, 1), "frames", 1);
}

void measureMemory(const Profile &profile, const Dolphin &stock, const Dolphin &scenery)
{
    std::array<double, 2> halfway = {};
    for (int number = 0; number < walkedFolders; ++number) {
        if (number == walkedFolders / 2) {
            halfway = {stock.ownMegabytes(), scenery.ownMegabytes()};
        }
        // The empty file has a badge.
        const QString folder = QFileInfo(profile.write(u"walk/%1/empty %1"_s.arg(number), "")).path();
        stock.probe(u"TimeEntry"_s, {folder, true});
        scenery.probe(u"TimeEntry"_s, {folder, false});
    }
    report("growth over the last 500 folders, stock", stock.ownMegabytes() - halfway[0], "MB");
    report("growth over the last 500 folders, with Scenery", scenery.ownMegabytes() - halfway[1], "MB");
    const double added = memoryMegabytes("VmRSS", scenery.pid()) - memoryMegabytes("VmRSS", stock.pid());
    reportAtMost("added to Dolphin after 1,000 folders", added, "MB", 30);
    const QVariantMap hook =
        Bus::hookStatuses().value(0).details.isEmpty() ? Bus::hookStatuses().value(1).details : Bus::hookStatuses().value(0).details;
    report("tiles from the service", hook.value(u"tilesFromService"_s).toInt(), "");
    report("tiles drawn in Dolphin", hook.value(u"tilesDrawnHere"_s).toInt(), "");

    const qint64 service = PrivateBus::servicePid();
    reportAtMost("the service's peak, on the " + Bus::serviceStatus().value(u"renderer"_s).toString().toStdString(),
                 memoryMegabytes("VmHWM", service), "MB", 60);
    QTest::qWait(500);
    const double before = processorTime(service);
    QTest::qWait(3000);
    reportAtMost("the service's processor time in 3 idle seconds", processorTime(service) - before, "ticks", 0);
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const Profile profile;
    const PrivateBus bus;
    const Screen screen({2000, 700});
    resetDolphinSettings();
    applyColorScheme(false);
    scenery({"config", "set", "look", QCoreApplication::arguments().value(2, u"3"_s).toUtf8()});
    PrivateBus::startService();
    const QString folder = makeFolder(profile, u"full"_s, 60);

    heading("The real Dolphin under Xvfb, 1000x640, with and without Scenery");
    const auto isWanted = [](QLatin1StringView part) { return QCoreApplication::arguments().value(1, part) == part; };
    if (isWanted("start"_L1)) {
        measureStart(screen, folder);
    }
    if (isWanted("repaint"_L1)) {
        measureRepaint(screen, folder);
    }
    if (!isWanted("walk"_L1)) {
        return;
    }
    // How much of Mesa's compiler a process maps differs by 8 MB from one start to the next, and Dolphin does not use it.
    const QStringList withoutMesa = {u"QT_XCB_GL_INTEGRATION=none"_s};
    const Dolphin stock(screen, folder, {.geometry = {1000, 0, 1000, 640}, .stock = true, .variables = withoutMesa});
    const Dolphin ours(screen, folder, {.variables = withoutMesa});
    measureEntry(profile, stock, ours);
    measureMemory(profile, stock, ours);
}
