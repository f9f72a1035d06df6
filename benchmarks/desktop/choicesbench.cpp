// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// The commands, the icons and the real Dolphin with very many choices. Usage: bench-choices [commands|rules|hosts]

#include "benchmarks/icons/listings.h"
#include "benchmarks/measure.h"
#include "hosting/choicesmonitor.h"
#include "hosting/executor.h"
#include "hosting/picturerequests.h"
#include "profile/pins/glob.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/pinfile.h"
#include "profile/store/store.h"
#include "support/files.h"
#include "tests/harness/dolphin.h"
#include "tests/harness/harness.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDir>
#include <QGuiApplication>
#include <QRegularExpression>
#include <QTest>

#include <thread>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Bench;
using namespace Scenery::Testing;

namespace
{

void succeed(const QByteArrayList &arguments, const QByteArray &input = {}, const QByteArrayList &variables = {})
{
    if (const Outcome outcome = scenery(arguments, input, variables); outcome.status != 0) {
        throw Error(QString::fromUtf8(outcome.err));
    }
}

/// So many names and as many folders, which exist, and a hundredth as many rules.
struct ManyPins {
    ManyPins(const Profile &profile, qsizetype count)
    {
        PinFile pins;
        for (int number = 0; number < count; ++number) {
            const QString folder = u"pinned/%1/%2"_s.arg(number / 100).arg(number);
            QDir().mkpath(profile.path(folder));
            pins.icons.append({IconScope::Name, u"Document number %1.odt"_s.arg(number), {number + 1, 2}});
            pins.backdrops.append({"~/"_L1 + folder, {.look = 2, .seed = static_cast<Seed>(number)}});
            names += pins.icons.last().text.toUtf8() + '\n';
            folders += pins.backdrops.last().folder.toUtf8() + '\n';
            if (number % 100 == 0) {
                pins.rules.append({IconScope::Pattern, u"Client %1 *"_s.arg(number), {.color = Rgb{0, 1, 0}}});
            }
        }
        file = writePinFile(pins);
    }

    QByteArray file;
    QByteArray names;
    QByteArray folders;
};

/// The machine's speed drifts, so each command runs on the large store between two small ones before and two after.
void measureCommands(const Profile &profile)
{
    heading("Choices: commands with 100,000 pinned names and as many pinned folders, against a tenth of that");
    const ManyPins few(profile, maxPinsInFile / 10);
    const ManyPins many(profile, maxPinsInFile);
    const auto compare = [&](const std::string &label, const QByteArray &words, QByteArray ManyPins::*input = nullptr) {
        const auto timeIn = [&](const QString &store, const ManyPins &pins) {
            const QByteArray variable = "XDG_DATA_HOME=" + profile.path(store).toUtf8();
            return milliseconds([&] { succeed(words.split(' '), input ? pins.*input : QByteArray(), {variable}); });
        };
        double small = timeIn(u"a"_s, few) + timeIn(u"b"_s, few);
        const double large = timeIn(u"large"_s, many);
        small = (small + timeIn(u"c"_s, few) + timeIn(u"d"_s, few)) / 4;
        report(label + ", 10,000", small, "ms");
        reportAtMost(label + ", 100,000 over that", large / small, "x", 12);
    };
    compare("import", "import -", &ManyPins::file);
    compare("pin list", "pin list");
    compare("export", "export -");
    compare("explain", "explain a.txt");
    compare("reroll one icon", "reroll icon a.txt");
    compare("reroll one backdrop", "reroll backdrop ~/pinned");
    compare("undo one", "undo");
    compare("color all icons", "pin icon --color red --names-from -", &ManyPins::names);
    compare("reroll all backdrops", "reroll backdrop --names-from -", &ManyPins::folders);
    compare("unpin all icons", "unpin icon --names-from -", &ManyPins::names);
    compare("unpin all backdrops", "unpin backdrop --names-from -", &ManyPins::folders);
    compare("undo that", "undo");
    compare("forget", "forget --all");
}

void measureRules(const Profile &)
{
    heading("Choices: an icon of look 3 with 1,000 rules, of which none is for its name");
    QDir(dataFolder()).removeRecursively();
    const QStringList names = realNames(3000);
    const Choices none = currentChoices();
    QStringList patterns;
    for (qsizetype index = 0; index < 750; ++index) {
        patterns.append(
            std::array{u"%1 x*"_s, u"*%1 x*"_s, u"*.%1 ?"_s}[index % 3].arg(Glob::escape(names[index].left(8)) + QString::number(index)));
    }
    colorIcon(patterns, Rgb{0, 1, 0}, IconScope::Pattern);
    colorIcon(names.sliced(750, 250).replaceInStrings(QRegularExpression(u"^"_s), u"client "_s), Rgb{0, 1, 0}, IconScope::Versions);
    const Choices many = currentChoices();
    const auto drawAll = [&](const Choices &choices) {
        return [&] {
            for (const QString &name : names.last(2000)) {
                thumbnailOf({{{}, u'/' + name}}, 64, choices);
            }
        };
    };
    const std::vector<double> times = medianTimes(15, {drawAll(none), drawAll(many)});
    report("without rules", times[0] / 2000, "ms");
    reportAtMost("with them, over that", times[1] / times[0], "x", 1.1);
}

/// The longest that a host's cache takes for a new picture, while @p work runs in another thread.
std::pair<double, double> longestWaits(const Profile &profile, const std::function<void()> &work)
{
    Executor executor;
    PictureCache cache(executor, 1 << 20);
    ChoicesMonitor monitor;
    QObject::connect(&monitor, &ChoicesMonitor::changed, &cache, &PictureCache::setChoices);
    eventually([&] { return cache.choices().revision > 0; });
    std::atomic<bool> done = false;
    const std::jthread worker([&] {
        work();
        done = true;
    });
    std::array<double, 2> longest = {};
    for (int number = 0; !done; ++number) {
        const QString name = u"item %1"_s.arg(number);
        const ItemFacts item{QUrl::fromLocalFile(profile.path(name)), name, {}, number % 2 == 1};
        const double time = milliseconds([&] {
            const std::array pictures = {cache.request(itemIconRequest(item, 64, 1, cache.choices().settings))};
            cache.waitFor(pictures, QDeadlineTimer(10'000));
        });
        longest[number % 2] = std::max(longest[number % 2], time);
        QTest::qWait(10);
    }
    return {longest[0], longest[1]};
}

void measureHosts(const Profile &profile)
{
    heading("Choices: a host while 100,000 pins of each kind are imported, and Dolphin afterward");
    QDir(dataFolder()).removeRecursively();
    const ManyPins pins(profile, maxPinsInFile);
    const PrivateBus bus;
    const Screen screen;
    const auto memory = [&] {
        resetDolphinSettings();
        const Dolphin dolphin(screen, profile.path(u"pinned/0"_s));
        QTest::qWait(3000);
        return memoryMegabytes("VmRSS", dolphin.pid());
    };
    const double before = memory();
    const auto [file, folder] = longestWaits(profile, [&] { scenery({"import", "-"}, pins.file); });
    reportAtMost("the longest wait for a file's icon", file, "ms", PictureCache::patienceMs);
    reportAtMost("the same for a folder's", folder, "ms", PictureCache::patienceMs);
    reportAtMost("memory that the pins add to Dolphin", memory() - before, "MB", 10);
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    const Profile profile;
    succeed({"config", "set", "look", "3"});
    for (const auto &[name, measure] :
         {std::pair{"commands"_L1, &measureCommands}, {"rules"_L1, &measureRules}, {"hosts"_L1, &measureHosts}}) {
        if (QCoreApplication::arguments().value(1, name) == name) {
            measure(profile);
        }
    }
}
