// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// With a file name as its argument, this also saves a picture of the 50 closest pairs of numbered files.

#include "benchmarks/icons/listings.h"
#include "benchmarks/measure.h"
#include "benchmarks/observer/observer.h"
#include "benchmarks/observer/pairsheet.h"
#include "tests/harness/pictures.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <map>
#include <ranges>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;

namespace
{

constexpr int iconSize = 48;
/// Two icons nearer than this, where two at random are 1 apart, count as having one look.
constexpr double alike = 0.5;

/**
 * Whether two names are versions of one thing, by a rule that shares nothing with Scenery's own: they are equal without
 * their endings and the last two characters of their last number.
 */
bool areRelated(const QString &one, const QString &other)
{
    static const QRegularExpression ending(uR"((?<=.)\..*|\(\d\))"_s);
    static const QRegularExpression counter(uR"(\d\d?(?=\D*$))"_s);
    const auto core = [](QString name) { return name.remove(ending).remove(counter).toLower(); };
    return core(one) == core(other);
}

void measureListings(const QList<Listing> &folders)
{
    QStringList names = realNames(500);
    const int strangers = static_cast<int>(names.size());
    for (const Listing &folder : folders) {
        names += folder.names;
    }
    const Observer observer(iconsOf(names, iconSize), Vision::Color);

    heading("Families: how often a related name is nearer than a stranger, and the share of a folder's pairs that look alike");
    Random random(1);
    std::array<double, 2> overall = {};
    int first = strangers;
    for (const Listing &folder : folders) {
        const int end = first + static_cast<int>(folder.names.size());
        double comparisons = 0;
        double nearer = 0;
        double alikePairs = 0;
        for (int one = first; one < end; ++one) {
            // Each name is compared with its nearest relative before it in the listing, so that no large family dominates.
            bool compared = false;
            for (int other = one - 1; other >= first; --other) {
                alikePairs += observer.distance(one, other) < alike ? 1 : 0;
                if (!compared && areRelated(names[one], names[other])) {
                    compared = true;
                    for (int round = 0; round < 20; ++round, ++comparisons) {
                        nearer += observer.distance(one, other) < observer.distance(one, random.integer(0, strangers - 1)) ? 1 : 0;
                    }
                }
            }
        }
        if (comparisons > 0) {
            report(folder.title + ": nearer", 100 * nearer / comparisons, "%");
        }
        report(folder.title + ": alike", 200 * alikePairs / (end - first) / (end - first - 1), "%");
        overall = {overall[0] + nearer, overall[1] + comparisons};
        first = end;
    }
    reportAtLeast("all listings: nearer", 100 * overall[0] / overall[1], "%", 95);
}

/// The ways in which people derive one name from another.
void measureEdits()
{
    const QStringList patterns = {u"%1.odt"_s, u"%1 (1).odt"_s,        u"Copy of %1.odt"_s, u"%1_v2.odt"_s,
                                  u"%1.pdf"_s, u"2024-03-01 %1.odt"_s, u"%1_notes.odt"_s};
    QStringList names;
    for (const QString &name : realNames(300)) {
        for (const QString &pattern : patterns) {
            names.append(pattern.arg(name.section(u'.', 0, 0)));
        }
    }
    const Observer observer(iconsOf(names, iconSize), Vision::Color);
    Random random(1);
    heading("Families: 300 real names, edited");
    for (int edit = 1; edit < patterns.size(); ++edit) {
        constexpr int rounds = 6000;
        int nearer = 0;
        for (int round = 0; round < rounds; ++round) {
            const int original = static_cast<int>(round * patterns.size() % names.size());
            nearer +=
                observer.distance(original, original + edit) < observer.distance(original, random.integer(0, names.size() - 1)) ? 1 : 0;
        }
        reportAtLeast(patterns[edit].arg("name"_L1).toStdString() + " is nearer to name.odt than a stranger is", 100.0 * nearer / rounds,
                      "%", 95);
    }
}

/// Returns each series' closest pair, the closest first.
Pairs measureSeries()
{
    heading("Families: 1,000 series of 100 numbered files, at 48 px");
    std::multimap<double, Pairs::value_type> closest;
    for (const QString &name : realNames(1000)) {
        QStringList series;
        for (int number = 1; number <= 100; ++number) {
            series.append(u"%1_%2.dat"_s.arg(name.section(u'.', 0, 0)).arg(number));
        }
        const QList<QImage> icons = iconsOf(series, iconSize);
        const Testing::IconPair pair = Testing::closestPair(icons);
        closest.insert({100 * pair.visibleChange, {icons[pair.one], icons[pair.other]}});
    }
    const auto keys = closest | std::views::keys;
    const std::vector<double> changes(keys.begin(), keys.end());
    report("visibly changed share of the closest pair, median series", quantile(changes, 0.5), "%");
    reportAtLeast("visibly changed share of the closest pair, worst series", quantile(changes, 0), "%", 100 * Testing::toldApart);
    Pairs pairs;
    std::ranges::copy(closest | std::views::values, std::back_inserter(pairs));
    return pairs;
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    measureListings(listings());
    measureEdits();
    const Pairs closest = measureSeries();
    if (argc > 1) {
        savePairSheet(closest, QCoreApplication::arguments().last());
    }
}
