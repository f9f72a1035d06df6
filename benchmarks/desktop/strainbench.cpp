// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// The real Dolphin on a 4K screen and beside a dead mount. Usage: bench-strain [paging|tabs|quitting]

#include "benchmarks/desktop/largefolder.h"
#include "tests/harness/links.h"
#include "tests/harness/stalledmount.h"

#include <QCoreApplication>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;
using namespace Scenery::Testing;

namespace
{

constexpr QRect wholeScreen(0, 0, 3840, 2160);
constexpr int pages = 25;
constexpr int pagingRounds = 3;
constexpr int tabs = 30;
constexpr int deadLinks = 500;

/// The processor time of the GUI's thread for each page, in ms, with all that it does until the next.
double pageThrough(const Screen &screen, const QString &folder, bool stock, int pauseMs)
{
    resetDolphinSettings();
    const Dolphin dolphin(screen, QDir::homePath(), {.geometry = wholeScreen, .stock = stock});
    dolphin.trigger(u"show_preview"_s); // Without previews, icons are 32 px.
    QTest::qWait(1000); // Or Dolphin goes on clearing previews, item by item, in the next folder.
    dolphin.probe(u"TimeListing"_s, {folder});
    QTest::qWait(2000);
    const int height = dolphin.paneRect().height();
    const double before = dolphin.probe(u"ThreadTime"_s).toDouble();
    for (int page = 0; page < pages; ++page) {
        dolphin.probe(u"TimeScroll"_s, {height});
        QTest::qWait(pauseMs);
    }
    QTest::qWait(1000);
    return (dolphin.probe(u"ThreadTime"_s).toDouble() - before) / pages;
}

void measurePaging(const Profile &profile, const Screen &screen)
{
    heading("Paging through 40,000 files at 3840x2160 with 32 px icons: the GUI thread's time for a page");
    const QString folder = makeLargeFolder(profile, 40'000);
    for (const int pauseMs : {500, 100}) {
        std::array<std::vector<double>, 2> times;
        for (int turn = 0; turn < 2 * pagingRounds; ++turn) {
            times[turn % 2].push_back(pageThrough(screen, folder, turn % 2 == 0, pauseMs));
        }
        compare(std::to_string(pauseMs) + " ms between pages", quantile(times[0], 0.5), quantile(times[1], 0.5), "ms", 1.5);
    }
}

void measureTabs(const Profile &profile, const Screen &screen)
{
    heading("30 tabs at 3840x2160, each with another picture of the user's own");
    QStringList folders;
    for (int tab = 0; tab < tabs; ++tab) {
        folders.append(QFileInfo(profile.write(u"tabs/%1/notes.txt"_s.arg(tab), "text")).path());
        QImage photo(3000, 2000, QImage::Format_RGB32);
        photo.fill(QColor::fromHsv(tab * 12, 200, 200));
        photo.save(profile.path(u"photo.jpg"_s));
        if (scenery({"pin", "backdrop", folders.last().toUtf8(), "--picture", profile.path(u"photo.jpg"_s).toUtf8()}).status != 0) {
            throw Error(u"cannot pin the picture"_s);
        }
    }
    const auto memoryOf = [&](bool stock) {
        resetDolphinSettings();
        const Dolphin dolphin(screen, QDir::homePath(), {.geometry = wholeScreen, .stock = stock});
        for (const QString &folder : std::as_const(folders)) {
            dolphin.trigger(u"new_tab"_s);
            dolphin.probe(u"TimeEntry"_s, {folder, stock});
        }
        QTest::qWait(1000);
        return memoryMegabytes("VmRSS", dolphin.pid());
    };
    compare("memory", memoryOf(true), memoryOf(false), "MB", 1.3);
}

void measureQuitting(const Profile &profile, const Screen &screen)
{
    heading("Quitting with 500 links into a dead mount in sight");
    const auto timeOf = [&](bool stock) {
        resetDolphinSettings();
        std::optional<Dolphin> dolphin;
        StalledMount mount(profile.path(u"server"_s), profile.path(u"dead"_s));
        if (!mount.isMounted()) {
            throw Error(QLatin1StringView(needsFuse));
        }
        dolphin.emplace(screen, makeLinksInto(profile, u"server"_s, u"dead"_s, deadLinks, false), DolphinOptions{wholeScreen, stock});
        showAllAtOnce(*dolphin, deadLinks);
        mount.stall();
        // Only with an exclusion does a file's icon need the mount.
        scenery({"config", "set", "excluded", stock ? "~/one" : "~/other"});
        QTest::qWait(3000);
        report(stock ? "threads, stock" : "threads, with Scenery", dolphin->threadCount(), "");
        bool endedWell = false;
        const double time = milliseconds([&] { endedWell = dolphin->quit(); });
        return endedWell ? time : NAN;
    };
    const double stock = timeOf(true);
    report("quitting, stock", stock, "ms");
    reportAtMost("quitting, added by Scenery", timeOf(false) - stock, "ms", 1000);
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const Profile profile;
    const PrivateBus bus;
    const Screen screen(wholeScreen.size());
    applyColorScheme(false);
    scenery({"config", "set", "look", "3"});
    PrivateBus::startService();
    for (const auto &[name, measure] :
         {std::pair{"paging"_L1, &measurePaging}, {"tabs"_L1, &measureTabs}, {"quitting"_L1, &measureQuitting}}) {
        if (QCoreApplication::arguments().value(1, name) == name) {
            measure(profile, screen);
        }
    }
}
