// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// What only look 3 promises: recursion, no twins, a quick start, and `scenery find`.

#include "benchmarks/icons/listings.h"
#include "benchmarks/measure.h"
#include "grammar/drawing/backend.h"
#include "support/error.h"
#include "tests/harness/harness.h"
#include "tests/harness/pictures.h"
#include "thumbnailer/icons/fileicon.h"

#include <QCoreApplication>
#include <QProcess>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;

namespace
{

Settings inLook(int look)
{
    Settings settings = Settings::defaults();
    settings.look = look;
    return settings;
}

/// Only nodes that draw count, and only those of the subject: a companion is no child, and neither is a generator that merely places.
bool hasGrandchild(std::span<const Grammar::TreeNode> tree)
{
    std::vector<int> generations;
    for (const Grammar::TreeNode &node : tree) {
        if (node.role == "companion" || node.role == "token" || node.role == "mark") {
            break;
        }
        generations.push_back(node.parent < 0 ? 0 : generations[node.parent] + (node.draws ? 1 : 0));
    }
    return std::ranges::max(generations) >= 2;
}

void measureRecursion(const QStringList &names)
{
    heading("Look 3: 1,000 real names at the default depth");
    const auto count =
        std::ranges::count_if(names, [](const QString &name) { return hasGrandchild(IconSource(name, inLook(3), {}).grow()->tree()); });
    reportAtLeast("icons with a child that has children", 100.0 * count / names.size(), "%", 80);
}

void measureTwins()
{
    heading("Look 3: the pairs of a listing that differ in at least 5% of their painted pixels, at 48 px");
    double pairs = 0;
    double twins = 0;
    for (const Listing &listing : listings()) {
        QList<QImage> icons;
        for (const QString &name : listing.names) {
            icons.append(fileIcon(name, inLook(3), {48}));
        }
        const std::vector<Testing::IconPair> all = Testing::allPairs(icons);
        const auto alike = static_cast<double>(std::ranges::count_if(all, [](const auto &pair) { return pair.visibleChange < 0.05; }));
        report(listing.title, 100 - 100 * alike / all.size(), "%");
        pairs += all.size();
        twins += alike;
    }
    reportAtLeast("all listings", 100 - 100 * twins / pairs, "%", 99.9);
}

/// Look 2 keeps its rasterizer as long as Cairo takes more than twice look 1's time for it.
void measureCairo(const QStringList &names)
{
    heading("Look 2 through Cairo, at 128 px");
    const auto job = [&](int look) {
        return [&names, settings = inLook(look)] {
            for (const QString &name : names) {
                std::vector<std::uint32_t> pixels(std::size_t{128} * 128);
                Grammar::paint(IconSource(name, settings, {}).grow()->drawing({128}, {}), pixels.data(), 128);
            }
        };
    };
    const std::vector<double> times = medianTimes(3, {job(1), job(2)});
    report("over look 1", times[1] / times[0], "x");
}

void runToEnd(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.setStandardOutputFile(QProcess::nullDevice());
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        throw Error(program + " failed"_L1);
    }
}

void measureCommands(const QStringList &names)
{
    const Testing::Profile profile;
    const QString scenery = Testing::buildPath(u"bin/scenery"_s);
    heading("Look 3: a process that explains one name");
    const auto explain = [&](const QString &look) {
        return [=] { runToEnd(scenery, {u"explain"_s, u"garden plan 2.odt"_s, u"--look"_s, look}); };
    };
    const std::vector<double> starts = medianTimes(41, {explain(u"1"_s), explain(u"3"_s)});
    report("look 1", starts[0], "ms");
    reportAtMost("look 3 adds", starts[1] - starts[0], "ms", 10);

    heading("Look 3: scenery find over 100,000 files");
    for (int folder = 0; folder < 100; ++folder) {
        for (const QString &name : names) {
            profile.write(u"files/%1/%2"_s.arg(QString::number(folder), name), {});
        }
    }
    const QString files = profile.path(u"files"_s);
    const std::vector<double> times = medianTimes(
        3, {[&] { runToEnd(u"find"_s, {files}); }, [&] { runToEnd(scenery, {u"find"_s, u"green heron"_s, files, u"--look"_s, u"3"_s}); }});
    report("find", times[0], "ms");
    reportAtMost("scenery find", times[1], "ms", 2 * times[0] + 1000);
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList names = realNames(2000).last(1000);
    measureRecursion(names);
    measureTwins();
    measureCairo(names);
    measureCommands(names);
}
