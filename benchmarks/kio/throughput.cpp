// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// An argument sets the number of files in the long run, which is 100,000 otherwise. With 0 there is no long run.

#include "benchmarks/icons/listings.h"
#include "benchmarks/measure.h"
#include "profile/settings/settings.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/previews.h"

#include <QFile>
#include <QGuiApplication>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;

namespace
{

constexpr int batch = 1000;

void preview(const QStringList &paths, const QString &plugin)
{
    if (Testing::previewsOf(paths, {plugin}).size() != paths.size()) {
        qFatal("%s left some files without a preview", qPrintable(plugin));
    }
}

/// The memory of the workers that serve this process, whose sockets are in its own runtime folder.
double workerMegabytes()
{
    double total = 0;
    for (const QString &entry : listFolder(u"/proc"_s)) {
        QFile command("/proc/"_L1 + entry + "/cmdline"_L1);
        if (entry.toLong() > 0 && command.open(QIODevice::ReadOnly) && command.readAll().contains(qgetenv("XDG_RUNTIME_DIR"))) {
            total += memoryMegabytes("VmRSS", entry.toLong());
        }
    }
    return total;
}

void compareWithOthers(const Testing::Profile &profile)
{
    const QByteArray source = readFile(Testing::sourcePath(u"benchmarks/measure.cpp"_s), 1 << 20);
    const QStringList endings = {u".cpp"_s, u".txt"_s, u".py"_s, u".md"_s};
    QStringList paths;
    for (const QString &name : realNames(batch)) {
        paths.append(profile.write("real/"_L1 + name + endings[paths.size() % endings.size()], source));
    }
    const auto inLook = [&](int look) {
        return [&paths, look] {
            writeFile(settingsPath(), u"[General]\nlook=%1\n"_s.arg(look).toUtf8(), Durability::IfReplacing);
            preview(paths, u"sceneryfiles"_s);
        };
    };
    auto times = medianTimes(9, {inLook(1), inLook(2), inLook(3), [&] { preview(paths, u"blankthumbnail"_s); }});
    preview(paths.first(10), u"textthumbnail"_s);
    times.push_back(milliseconds([&] { preview(paths, u"textthumbnail"_s); }));
    heading("KIO: 1,000 text files through KIO::PreviewJob at 128 px");
    report("look 1", times[0], "ms");
    report("look 2", times[1], "ms");
    report("look 3", times[2], "ms");
    report("a plugin that draws nothing", times[3], "ms");
    report("KDE's text thumbnailer", times[4], "ms");
    // These depend on how fast the machine passes messages, and so have no target.
    report("look 1 over the plugin that draws nothing", times[0] / times[3], "x");
    report("look 2 over the plugin that draws nothing", times[1] / times[3], "x");
    report("look 3 over the plugin that draws nothing", times[2] / times[3], "x");
    reportAtMost("the slowest look over KDE's text thumbnailer", std::max({times[0], times[1], times[2]}) / times[4], "x", 0.7);
}

void runLong(const Testing::Profile &profile, int files)
{
    std::vector<double> times;
    std::vector<double> memory;
    for (int first = 0; first < files; first += batch) {
        QStringList paths;
        for (int number = first; number < first + batch; ++number) {
            paths.append(profile.write(u"series/IMG_%1.txt"_s.arg(number), "text"));
        }
        times.push_back(milliseconds([&] { preview(paths, u"sceneryfiles"_s); }));
        memory.push_back(workerMegabytes());
    }
    const auto fifth = std::max<std::ptrdiff_t>(std::ssize(times) / 5, 1);
    heading("KIO: " + std::to_string(files) + " numbered files in one folder");
    reportAtMost("time for a file, last fifth over first",
                 quantile({times.end() - fifth, times.end()}, 0.5) / quantile({times.begin(), times.begin() + fifth}, 0.5), "x", 1.1);
    report("the worker's memory after the first 1,000", memory.front(), "MB");
    reportAtMost("the worker's memory, at the end over that", memory.back() / memory.front(), "x", 1.05);
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const Testing::Profile profile;
    const QGuiApplication application(argc, argv);
    QCoreApplication::addLibraryPath(Testing::buildPath(u"baseline"_s));
    compareWithOthers(profile);
    if (const int files = argc > 1 ? QCoreApplication::arguments().last().toInt() : 100'000; files > 0) {
        runLong(profile, std::max(files, batch));
    }
}
