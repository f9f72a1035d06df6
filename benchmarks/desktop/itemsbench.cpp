// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/desktop/largefolder.h"
#include "benchmarks/measure.h"
#include "tests/harness/dolphin.h"
#include "tests/harness/harness.h"

#include <QCoreApplication>
#include <QDir>
#include <QTest>

#include <numeric>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;
using namespace Scenery::Testing;

// Usage: bench-items [FILES [LOOK [opening|use]]]

namespace
{

constexpr int openings = 7;
constexpr int scrolledFrames = 150;
constexpr int pixelsPerFrame = 30; // A wheel that is turned briskly, at 60 frames a second.
constexpr int frameMs = 16;
constexpr int jumps = 20;

using Pair = std::array<std::vector<double>, 2>;

double mean(const std::vector<double> &values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

void measureScrolling(const std::array<const Dolphin *, 2> &dolphins, const std::string &view)
{
    Pair frames;
    for (int side = 0; side < 2; ++side) {
        dolphins[side]->trigger(QString::fromStdString(view));
    }
    QTest::qWait(2500);
    for (int frame = 0; frame < 2 * scrolledFrames; ++frame) {
        frames[frame % 2].push_back(dolphins[frame % 2]->probe(u"TimeScroll"_s, {pixelsPerFrame}).toDouble());
        QTest::qWait(frameMs / 2);
    }
    compare("a scrolled frame of the " + view + " view", mean(frames[0]), mean(frames[1]), "ms", 1.2);
    // Every item in sight is new after a jump, which is the most that a frame can have to wait for.
    std::vector<double> added;
    for (int jump = 0; jump < jumps; ++jump) {
        const double stock = dolphins[0]->probe(u"TimeScroll"_s, {2000}).toDouble();
        QTest::qWait(2 * frameMs);
        added.push_back(dolphins[1]->probe(u"TimeScroll"_s, {2000}).toDouble() - stock);
        QTest::qWait(2 * frameMs);
    }
    report("added to a frame that jumps, median", quantile(added, 0.5), "ms");
    reportAtMost("the most added to a frame that jumps", quantile(added, 1), "ms", 16);
}

/// Gives the ms.
double open(const Dolphin &dolphin, const QString &folder, bool previews)
{
    if (!previews) {
        dolphin.trigger(u"show_preview"_s);
    }
    QTest::qWait(600);
    return dolphin.probe(u"TimeListing"_s, {folder}).toDouble();
}

/// One Dolphin at a time, since one that has opened the folder goes on working. They take turns at going first.
void measureOpening(const Screen &screen, const QString &empty, const QString &folder, bool previews)
{
    Pair times;
    for (int turn = 0; turn < 2 * openings; ++turn) {
        const int side = (turn + turn / 2) % 2;
        resetDolphinSettings();
        times[side].push_back(open(Dolphin(screen, empty, {.stock = side == 0}), folder, previews));
    }
    // One Dolphin's times differ by far more than a tenth, and what disturbs them only ever adds.
    compare("opening, the fastest", quantile(times[0], 0), quantile(times[1], 0), "ms", 1.1);
    report("opening, the ratio of the medians", quantile(times[1], 0.5) / quantile(times[0], 0.5), "x");
    report("opening, stock's slowest over its fastest", quantile(times[0], 1) / quantile(times[0], 0), "x");
}

void measureUse(const Screen &screen, const QString &empty, const QString &folder, bool previews)
{
    resetDolphinSettings();
    const Dolphin stock(screen, empty, {.geometry = {1000, 0, 1000, 640}, .stock = true});
    const Dolphin ours(screen, empty);
    open(stock, folder, previews);
    open(ours, folder, previews);
    for (const char *view : {"icons", "compact", "details"}) {
        measureScrolling({&stock, &ours}, view);
    }
    compare("memory after opening and scrolling", memoryMegabytes("VmRSS", stock.pid()), memoryMegabytes("VmRSS", ours.pid()), "MB", 1.1);
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const int files = QCoreApplication::arguments().value(1, u"100000"_s).toInt();
    const Profile profile;
    const PrivateBus bus;
    const Screen screen({2000, 700});
    applyColorScheme(false);
    scenery({"config", "set", "look", QCoreApplication::arguments().value(2, u"3"_s).toUtf8()});
    PrivateBus::startService();
    const QString folder = makeLargeFolder(profile, files);
    QDir().mkpath(profile.path(u"empty"_s));
    for (const bool previews : {true, false}) {
        heading(std::to_string(files) + " files in the real Dolphin, with previews " + (previews ? "on" : "off"));
        for (const auto &[part, measure] : {std::pair{"opening"_L1, &measureOpening}, {"use"_L1, &measureUse}}) {
            if (QCoreApplication::arguments().value(3, part) == part) {
                measure(screen, profile.path(u"empty"_s), folder, previews);
            }
        }
    }
}
