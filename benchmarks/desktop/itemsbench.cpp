// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/measure.h"
#include "tests/harness/dolphin.h"
#include "tests/harness/harness.h"

#include <QCoreApplication>
#include <QDir>
#include <QFile>
#include <QTest>

#include <numeric>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;
using namespace Scenery::Testing;

// Usage: bench-items [FILES [LOOK]]

namespace
{

constexpr int openings = 3;
constexpr int scrolledFrames = 150;
constexpr int pixelsPerFrame = 30; // A wheel that is turned briskly, at 60 frames a second.
constexpr int frameMs = 16;
constexpr int jumps = 20;

using Pair = std::array<std::vector<double>, 2>;

QString makeLargeFolder(const Profile &profile, int files)
{
    const QStringList words = {u"report"_s, u"invoice"_s, u"track"_s, u"budget"_s, u"notes"_s, u"setup"_s, u"scan"_s};
    const QStringList endings = {u"docx"_s, u"xlsx"_s, u"txt"_s, u"cpp"_s, u"zip"_s};
    QDir().mkpath(profile.path(u"large"_s));
    for (int number = 0; number < files; ++number) {
        QFile file(profile.path(u"large/%1 %2.%3"_s.arg(words[number % words.size()]).arg(number).arg(endings[number % endings.size()])));
        if (file.open(QIODevice::WriteOnly)) {
            file.write("text");
        }
    }
    return profile.path(u"large"_s);
}

double mean(const std::vector<double> &values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

void compare(const std::string &label, double stock, double ours, const std::string &unit, double limit)
{
    report(label + ", stock", stock, unit);
    reportAtMost(label + ", ratio", ours / stock, "x", limit);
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
    reportAtMost("the most added to a frame that jumps", quantile(added, 1), "ms", 16);
}

void measure(const Screen &screen, const QString &empty, const QString &folder, bool previews)
{
    Pair times;
    Pair memory;
    for (int round = 0; round < openings; ++round) {
        resetDolphinSettings();
        // Only the window that opens last has the focus, so they take turns at that.
        const bool stockFirst = round % 2 == 0;
        const Dolphin first(screen, empty, {.geometry = {1000, 0, 1000, 640}, .stock = stockFirst});
        const Dolphin second(screen, empty, {.stock = !stockFirst});
        const std::array dolphins = {stockFirst ? &first : &second, stockFirst ? &second : &first};
        for (int side = 0; side < 2; ++side) {
            if (!previews) {
                dolphins[side]->trigger(u"show_preview"_s);
            }
        }
        for (int side = 0; side < 2; ++side) {
            QTest::qWait(1200);
            times[side].push_back(dolphins[side]->probe(u"TimeListing"_s, {folder}).toDouble());
        }
        QTest::qWait(1200);
        if (round == openings - 1) {
            for (const char *view : {"icons", "details"}) {
                measureScrolling(dolphins, view);
            }
            for (int side = 0; side < 2; ++side) {
                memory[side].push_back(memoryMegabytes("VmRSS", dolphins[side]->pid()));
            }
        }
    }
    compare("opening", quantile(times[0], 0.5), quantile(times[1], 0.5), "ms", 1.1);
    compare("memory after opening and scrolling", memory[0].back(), memory[1].back(), "MB", 1.1);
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
    scenery({"config", "set", "look", QCoreApplication::arguments().value(2, u"2"_s).toUtf8()});
    PrivateBus::startService();
    const QString folder = makeLargeFolder(profile, files);
    QDir().mkpath(profile.path(u"empty"_s));
    for (const bool previews : {true, false}) {
        heading(std::to_string(files) + " files in the real Dolphin, with previews " + (previews ? "on" : "off"));
        measure(screen, profile.path(u"empty"_s), folder, previews);
    }
}
