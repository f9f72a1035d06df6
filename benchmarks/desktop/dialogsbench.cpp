// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// What the setting `dialogs` costs an ordinary Qt program.

#include "benchmarks/desktop/largefolder.h"
#include "tests/harness/dialogs.h"

#include <QCoreApplication>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;
using namespace Scenery::Testing;

namespace
{

constexpr int starts = 120;
constexpr int dialogs = 15;

using Pair = std::array<std::vector<double>, 2>;

/// The stock program finds Scenery's plugins too, as it does wherever Scenery is installed.
QStringList variablesOf(int side)
{
    return {side == 0 ? u"QT_QPA_GENERIC_PLUGINS="_s : u"QT_QPA_GENERIC_PLUGINS=scenery"_s};
}

/// They take turns at going first.
int sideOf(int turn)
{
    return (turn + turn / 2) % 2;
}

void measureStart()
{
    heading("A Qt program that opens no dialog");
    Pair times;
    Pair memory;
    for (int turn = 0; turn < 2 * starts; ++turn) {
        const double start = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
        const DialogProgram program(variablesOf(sideOf(turn)));
        times[sideOf(turn)].push_back(program.tell("StartedAt").toDouble() - start);
        memory[sideOf(turn)].push_back(memoryMegabytes("VmRSS", program.pid()));
    }
    compare("start, median", quantile(times[0], 0.5), quantile(times[1], 0.5), "ms", 1.02);
    reportAtMost("added memory", quantile(memory[1], 0.5) - quantile(memory[0], 0.5), "MB", 1);
}

void measureOpening(const Profile &profile)
{
    heading("The first dialog of a program, on 10,000 files, until a frame shows them");
    const QString folder = makeLargeFolder(profile, 10'000);
    Pair times;
    for (int turn = 0; turn < 2 * dialogs; ++turn) {
        const DialogProgram program(variablesOf(sideOf(turn)));
        times[sideOf(turn)].push_back(program.tell("Show", {u"open"_s, folder}).toDouble());
    }
    compare("opening, median", quantile(times[0], 0.5), quantile(times[1], 0.5), "ms", 1.1);
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const Profile profile;
    const PrivateBus bus;
    const Screen screen;
    applyColorScheme(false);
    scenery({"config", "set", "look", "3"});
    scenery({"config", "set", "dialogs", "true"});
    PrivateBus::startService();
    measureStart();
    measureOpening(profile);
}
