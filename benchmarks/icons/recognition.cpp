// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// With a file name as its argument, this also saves a picture of the 50 closest pairs, in greyscale's opinion.

#include "benchmarks/icons/jdenticon.h"
#include "benchmarks/icons/listings.h"
#include "benchmarks/measure.h"
#include "benchmarks/observer/observer.h"
#include "benchmarks/observer/pairsheet.h"
#include "benchmarks/observer/templates.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/look/look.h"

#include <QCoreApplication>

#include <span>

using namespace Scenery;
using namespace Scenery::Bench;

namespace
{

constexpr int iconSize = 128;
/// Each icon is remembered so many times, with other lapses. Once would leave the ratios uncertain by 0.03.
constexpr int trials = 4;

Observer::Errors errorsOn(const QList<QImage> &icons, Vision vision)
{
    const Observer observer(icons, vision);
    Observer::Errors mean;
    for (Seed trial = 1; trial <= trials; ++trial) {
        const Observer::Errors errors = observer.recall(icons, trial);
        mean.overall += errors.overall / trials;
        for (int feature = 0; feature < featureCount; ++feature) {
            mean.byFeature[feature] += errors.byFeature[feature] / trials;
        }
    }
    return mean;
}

void measureWithTemplates(int look)
{
    const QStringList names = realNames(2000).last(1000);
    Settings settings = Settings::defaults();
    settings.look = look;
    QList<QImage> ours;
    for (const QString &name : names) {
        ours.append(fileIcon(name, settings, {.size = iconSize}));
    }
    const QList<QImage> theirs = jdenticons(names);
    heading("Icons: the errors of the observer of templates among 1,000 real names, in look " + std::to_string(settings.look));
    for (const Vision vision : visions) {
        const auto errors = [&](const QList<QImage> &icons) {
            return 50 * (templateErrors(icons, vision, 1) + templateErrors(icons, vision, 2));
        };
        report(std::string("Scenery, ") + nameOf(vision), errors(ours), "%");
        report(std::string("jdenticon, ") + nameOf(vision), errors(theirs), "%");
    }
}

void saveClosestPairs(const QList<QImage> &icons, const QString &path)
{
    const Observer observer(icons, Vision::Greyscale);
    std::vector<std::tuple<double, int, int>> pairs;
    for (int one = 0; one < icons.size(); ++one) {
        for (int other = 0; other < one; ++other) {
            pairs.emplace_back(observer.distance(one, other), one, other);
        }
    }
    std::ranges::sort(pairs);

    Pairs closest;
    for (const auto &[distance, one, other] : std::span(pairs).first(50)) {
        closest.append({icons[one], icons[other]});
    }
    savePairSheet(closest, path);
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList names = realNames(1000);
    const QList<QImage> ours = iconsOf(names, iconSize);
    const QList<QImage> theirs = jdenticons(names);

    for (const Vision vision : visions) {
        heading(std::string("Icons: a simulated observer's errors among 1,000 real names, in look 1, ") + nameOf(vision));
        const auto errors = errorsOn(ours, vision);
        const auto baseline = errorsOn(theirs, vision);
        report("Scenery", 100 * errors.overall, "%");
        report("jdenticon", 100 * baseline.overall, "%");
        if (vision == Vision::Color || vision == Vision::Greyscale) {
            reportAtMost("ours over jdenticon's", errors.overall / baseline.overall, "x", 0.5);
        } else {
            report("ours over jdenticon's", errors.overall / baseline.overall, "x");
        }
        for (int feature = 0; feature < featureCount; ++feature) {
            report(std::string("  by ") + nameOf(static_cast<Feature>(feature)) + " alone",
                   errors.byFeature[feature] / baseline.byFeature[feature], "x");
        }
    }
    measureWithTemplates(2);
    measureWithTemplates(3);
    if (argc > 1) {
        saveClosestPairs(ours, QCoreApplication::arguments().last());
    }
}
