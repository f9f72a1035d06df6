// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/experiments/searchtask.h"

#include "profile/settings/settings.h"
#include "studio/experiments/experiment.h"

#include <KLocalizedString>
#include <QLocale>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

enum SearchSlot { ConditionSlot, NameSlot, RoundSlot, LayoutSlot };

/// No two are relatives. All have one type, so that a type's icon could not help.
QStringList searchNames()
{
    return u"agenda address article balance budget contract course diary essay estimate expenses garden grades holiday income invoice "
           "journal lecture letter manual meeting minutes mortgage offer outline packing payroll poster project proposal receipt recipe "
           "report resume review schedule seminar shopping speech summary survey thesis ticket timetable travel warranty wedding workshop"_s
               .split(u' ');
}

Seed searchSeed(const SearchRun &run, SearchSlot slot, int number)
{
    return derive(derive(derive(run.session, slot), run.part), number);
}

}

std::vector<SearchRun> SearchRun::both(Seed session)
{
    const QStringList words = searchNames();
    const std::vector<int> deal = shuffledNumbers(2 * fileCount, derive(session, NameSlot));
    std::vector<SearchRun> runs;
    for (const int condition : shuffledNumbers(2, derive(session, ConditionSlot))) {
        SearchRun run{session, static_cast<int>(runs.size()) + 1, condition == 1, {}, {}};
        for (int file = 0; file < fileCount; ++file) {
            run.names.append(words.at(deal[condition * fileCount + file]) + ".odt"_L1);
        }
        runs.push_back(run);
    }
    return runs;
}

int SearchRun::targetOf(int trial) const
{
    const int round = trial / targetCount;
    std::vector<int> targets = shuffledNumbers(targetCount, searchSeed(*this, RoundSlot, round));
    if (round > 0 && targets[0] == targetOf(round * targetCount - 1)) {
        std::swap(targets[0], targets[1]);
    }
    return targets[trial % targetCount];
}

std::vector<int> SearchRun::layoutOf(int trial) const
{
    return shuffledNumbers(fileCount, searchSeed(*this, LayoutSlot, trial));
}

QString SearchRun::summary() const
{
    // The first round can only be a search by name.
    std::array<double, 2> seconds = {};
    int wrongClicks = 0;
    for (int trial = 0; trial < std::ssize(answers); ++trial) {
        seconds.at(trial < targetCount ? 0 : 1) += answers[trial].milliseconds / 1000.0;
        wrongClicks += answers[trial].wrongClicks;
    }
    return i18n("%1: a file took %2 s on average the first time, and %3 s after that. Wrong clicks: %4.",
                hasIcons ? i18n("With icons of their own") : i18n("With one icon for all"),
                QLocale().toString(seconds[0] / targetCount, 'f', 1), QLocale().toString(seconds[1] / (trialCount - targetCount), 'f', 1),
                wrongClicks);
}

QByteArray searchCsv(const std::vector<SearchRun> &runs)
{
    QByteArrayList lines = {"session,condition,file,part,look,trial,repetition,place,wrong_clicks,milliseconds"};
    const int look = Settings::defaults().look;
    for (const SearchRun &run : runs) {
        for (int trial = 0; trial < std::ssize(run.answers); ++trial) {
            const int target = run.targetOf(trial);
            const std::vector<int> layout = run.layoutOf(trial);
            const SearchRun::Answer &answer = run.answers[trial];
            lines.append(
                resultLine({seedCell("session", run.session), run.hasIcons ? "icons"_ba : "generic"_ba, run.names[target].toUtf8()},
                           {run.part, look, trial + 1, trial / SearchRun::targetCount + 1,
                            std::ranges::find(layout, target) - layout.begin() + 1, answer.wrongClicks, answer.milliseconds}));
        }
    }
    return lines.join('\n').append('\n');
}

}
