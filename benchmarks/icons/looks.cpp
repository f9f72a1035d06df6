// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// Looks 2 and 3 beside look 1, on names that their art was not tuned with.

#include "benchmarks/icons/listings.h"
#include "benchmarks/measure.h"
#include "benchmarks/observer/observer.h"
#include "benchmarks/observer/templates.h"
#include "tests/harness/pictures.h"
#include "thumbnailer/icons/fileicon.h"

#include <QCoreApplication>
#include <QRegularExpression>

using namespace std::string_literals;
using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;

namespace
{

constexpr int crowd = 1000;
constexpr int folderSize = 24;
/// Folders differ much, so that the mean of ten would move by several points with the sample of names.
constexpr int foldersOfAKind = 100;

Settings inLook(int look, int depth = Settings::defaults().depth)
{
    Settings settings = Settings::defaults();
    settings.look = look;
    settings.depth = depth;
    return settings;
}

QList<QImage> drawn(const QStringList &names, const Settings &settings)
{
    QList<QImage> icons;
    for (const QString &name : names) {
        icons.append(fileIcon(name, settings, {}));
    }
    return icons;
}

/// The first run of four letters or more in each name that has one.
QStringList wordsIn(const QStringList &names)
{
    static const QRegularExpression word(u"[a-z]{4,}"_s);
    QStringList words;
    for (const QString &name : names) {
        words.append(word.match(name).captured());
    }
    words.removeAll(QString());
    words.removeDuplicates();
    return words;
}

/// A look's limits are its worst errors on the samples of real names that were tried, in percent. Another machine has another sample.
constexpr double sampleMargin = 3;

struct Limits {
    /// Among 1,000, in color and in grayscale.
    std::array<double, 2> crowd;
    /// Among songs, a client's files, episodes and statements.
    std::array<double, 4> folders;
};

void compare(const std::string &label, const std::function<double(int look)> &errors, double limitOfTwo, double limitOfThree)
{
    report(label + ", look 1", 100 * errors(1), "%");
    reportAtMost(label + ", look 2", 100 * errors(2), "%", limitOfTwo + sampleMargin);
    reportAtMost(label + ", look 3", 100 * errors(3), "%", limitOfThree + sampleMargin);
}

void measureDepth(const QStringList &names)
{
    heading("Looks: the share of the median icon that a step of depth visibly changes, at 128 px");
    for (int depth = Grammar::leastDepth; depth < Grammar::mostDepth; ++depth) {
        const auto change = [&](int look) {
            std::vector<double> changes;
            for (const QString &name : names) {
                const QList pair = {fileIcon(name, inLook(look, depth), {}), fileIcon(name, inLook(look, depth + 1), {})};
                changes.push_back(100 * Testing::closestPair(pair).visibleChange);
            }
            return quantile(changes, 0.5);
        };
        const std::string step = "from " + std::to_string(depth) + " to " + std::to_string(depth + 1);
        report(step + ", look 1", change(1), "%");
        reportAtLeast(step + ", look 2", change(2), "%", 5);
        reportAtLeast(step + ", look 3", change(3), "%", 5);
        const Observer before(drawn(names, inLook(2, depth)), Vision::Color);
        report(step + ", look 2 known again among 100", 100 * (1 - before.recall(drawn(names, inLook(2, depth + 1)), 1).overall), "%");
    }
}

using Judge = std::function<double(const QList<QImage> &, Vision)>;

void measureRecall(const QStringList &names, const std::string &observer, const Limits &ofTwo, const Limits &ofThree, const Judge &judge)
{
    heading("Looks: errors of " + observer);
    for (const Vision vision : {Vision::Color, Vision::Greyscale}) {
        compare(
            "among 1,000, "s + nameOf(vision), [&](int look) { return judge(drawn(names, inLook(look)), vision); },
            ofTwo.crowd[vision == Vision::Color ? 0 : 1], ofThree.crowd[vision == Vision::Color ? 0 : 1]);
    }
    const QStringList words = wordsIn(names);
    const auto two = [](int number) { return QString::number(number).rightJustified(2, u'0'); };
    using Naming = std::function<QString(const QString &word, int index)>;
    const std::array<std::pair<std::string, Naming>, 4> kinds = {{
        {"songs", [&](const QString &word, int index) { return u" - %1 %2.flac"_s.arg(two(index % 12 + 1), word); }},
        {"a client's files", [](const QString &word, int index) { return u"_%1_v%2.odt"_s.arg(word).arg(index % 3 + 1); }},
        {"episodes", [&](const QString &, int index) { return u" S%1E%2.mkv"_s.arg(two(index / 12 + 1), two(index % 12 + 1)); }},
        {"statements",
         [&](const QString &, int index) { return u" statement %1-%2.pdf"_s.arg(2024 + index / 12).arg(two(index % 12 + 1)); }},
    }};
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
        const auto errors = [&](int look) {
            double sum = 0;
            for (int folder = 0; folder < foldersOfAKind; ++folder) {
                QStringList files;
                for (int index = 0; index < folderSize; ++index) {
                    const QString &word = words[((folder + 2) * folderSize + index) % words.size()];
                    files.append(words[(kind * foldersOfAKind + folder) % words.size()] + kinds[kind].second(word, index));
                }
                sum += judge(drawn(files, inLook(look)), Vision::Color);
            }
            return sum / foldersOfAKind;
        };
        compare("among 24 " + kinds[kind].first, errors, ofTwo.folders[kind], ofThree.folders[kind]);
    }
}

void measureRelatives(const QStringList &words)
{
    heading("Looks: how often a relative of \"name plan 3.odt\" is nearer than a stranger, and how far it is");
    const QStringList patterns = {u"%1 plan 3.odt"_s, u"%1 plan 3 (copy).odt"_s, u"%1 plan 4.odt"_s, u"%1 notes 3.odt"_s};
    constexpr std::array<double, 4> limitsOfLookTwo = {0, 95, 93, 92};
    QStringList names;
    for (const QString &word : words) {
        for (const QString &pattern : patterns) {
            names.append(pattern.arg(word));
        }
    }
    for (const int look : {1, 2, 3}) {
        const Observer observer(drawn(names, inLook(look)), Vision::Color);
        for (int edit = 1; edit < patterns.size(); ++edit) {
            double nearer = 0;
            double distance = 0;
            for (int original = 0; original < names.size(); original += patterns.size()) {
                const double own = observer.distance(original, original + edit);
                distance += own;
                for (int stranger = 0; stranger < names.size(); stranger += patterns.size()) {
                    nearer += own < observer.distance(original, stranger) ? 1 : 0;
                }
            }
            const std::string label = patterns[edit].arg("name"_L1).toStdString() + ", look " + std::to_string(look);
            reportAtLeast(label, 100 * nearer / words.size() / (words.size() - 1), "%", look == 2 ? limitsOfLookTwo[edit] : 95);
            report(label + ", distance", distance / words.size(), "");
        }
    }
}

void measureSpeed(const QStringList &names)
{
    heading("Looks: the median time of an icon with its type mark, on one core");
    const std::array<std::pair<Settings, int>, 5> cases = {
        {{inLook(1), 128}, {inLook(2), 128}, {inLook(2, Grammar::mostDepth), 256}, {inLook(3), 128}, {inLook(3, Grammar::mostDepth), 256}}};
    std::vector<std::function<void()>> jobs;
    for (const QString &name : names) {
        for (const auto &each : cases) {
            jobs.emplace_back([&] { fileIcon(name, each.first, {.size = each.second, .typeMark = true}); });
        }
    }
    std::array<std::vector<double>, cases.size()> times;
    const std::vector<double> all = medianTimes(3, jobs);
    for (std::size_t job = 0; job < all.size(); ++job) {
        times[job % times.size()].push_back(all[job]);
    }
    report("look 1", quantile(times[0], 0.5), "ms");
    report("look 2", quantile(times[1], 0.5), "ms");
    reportAtMost("look 2 over look 1", quantile(times[1], 0.5) / quantile(times[0], 0.5), "x", 1);
    reportAtMost("look 2, depth 6 at 256 px over the default", quantile(times[2], 0.5) / quantile(times[1], 0.5), "x", 10);
    report("look 3", quantile(times[3], 0.5), "ms");
    reportAtMost("look 3 over look 1", quantile(times[3], 0.5) / quantile(times[0], 0.5), "x", 1.25);
    reportAtMost("look 3, depth 6 at 256 px, the slowest", quantile(times[4], 1), "ms", 20);
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList names = realNames(2 * crowd).last(crowd);
    measureDepth(names.first(100));
    measureRecall(names, "the observer of features", {{5.5, 20}, {2.3, 4.4, 6, 7.9}}, {{6.6, 26}, {7.3, 9, 20, 30}},
                  [](const QList<QImage> &icons, Vision vision) {
                      const Observer observer(icons, vision);
                      return (observer.recall(icons, 1).overall + observer.recall(icons, 2).overall) / 2;
                  });
    measureRecall(names, "the observer of templates", {{14, 34}, {5.6, 7.7, 12, 11}}, {{14, 41}, {12, 15, 28, 30}},
                  [](const QList<QImage> &icons, Vision vision) {
                      return (templateErrors(icons, vision, 1) + templateErrors(icons, vision, 2)) / 2;
                  });
    measureRelatives(wordsIn(names).mid(0, 150));
    measureSpeed(names);
}
