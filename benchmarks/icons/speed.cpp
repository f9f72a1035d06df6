// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/icons/jdenticon.h"
#include "benchmarks/icons/listings.h"
#include "benchmarks/measure.h"
#include "commandline/png.h"
#include "thumbnailer/icons/fileicon.h"

#include <QBuffer>
#include <QCoreApplication>

using namespace Scenery;
using namespace Scenery::Bench;

namespace
{

/// Each name's time is the median of so many passes over all the names.
std::vector<double> timesFor(const QStringList &names, const std::function<void(const QString &)> &work, int passes = 3)
{
    std::vector<std::function<void()>> jobs;
    for (const QString &name : names) {
        jobs.emplace_back([&] { work(name); });
    }
    return medianTimes(passes, jobs);
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList names = realNames(2000);
    Settings settings = Settings::defaults();
    const IconRequest request{.typeMark = settings.typeMark};

    heading("Icons: 2,000 real names, one core, the default settings");
    // Single calls, the first of each name and type, since a median would hide the slow ones that a percentile is for.
    const auto pixels = timesFor(names, [&](const QString &name) { fileIcon(name, settings, request); }, 1);
    reportAtMost("name to 128 px pixels, median", quantile(pixels, 0.5), "ms", 0.3);
    reportAtMost("name to 128 px pixels, 99th percentile", quantile(pixels, 0.99), "ms", 1.5);

    const double png = quantile(timesFor(names, [&](const QString &name) { encodePng(fileIcon(name, settings, request)); }), 0.5);
    const double theirs = jdenticonMilliseconds(names);
    report("name to PNG, median", png, "ms");
    report("name to PNG, jdenticon", theirs, "ms");
    reportAtMost("name to PNG, ours over jdenticon's", png / theirs, "x", 1);
    const auto throughQt = [&](const QString &name) {
        QBuffer buffer;
        fileIcon(name, settings, request).save(&buffer, "PNG");
    };
    report("name to PNG, with Qt's encoder in place of ours", quantile(timesFor(names.first(200), throughQt), 0.5), "ms");

    settings.depth = Grammar::mostDepth;
    const auto deep = timesFor(names, [&](const QString &name) { fileIcon(name, settings, {.size = 256, .typeMark = true}); });
    reportAtMost("depth 6 at 256 px, the slowest", quantile(deep, 1), "ms", 20);
}
