// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"

#include <QStringList>

#include <vector>

namespace Scenery
{

/**
 * One condition of the search task of "VisualIDs": a folder is shown again and again, and each time one named file is to be found.
 *
 * The supplement gives the folder's size, and says that one repetition was too few, and that people found files by their place.
 * So each target comes three times, and the files are shuffled for every trial.
 */
struct SearchRun {
    static constexpr int fileCount = 24;
    static constexpr int targetCount = 6;
    static constexpr int repetitions = 3;
    static constexpr int trialCount = targetCount * repetitions;

    struct Answer {
        int wrongClicks = 0;
        qint64 milliseconds = 0;
    };

    /// With icons and without, in random order. They have different files, which are dealt at random from one list.
    static std::vector<SearchRun> both(Seed session);

    /// Each round asks for every target once, and no target comes twice in a row.
    int targetOf(int trial) const;
    /// The file at each place.
    std::vector<int> layoutOf(int trial) const;
    /// The result in a sentence.
    QString summary() const;

    Seed session = 0;
    /// 1 or 2.
    int part = 1;
    bool hasIcons = false;
    /// The first targetCount are the targets.
    QStringList names;
    std::vector<Answer> answers;
};

/// A row for each answer.
QByteArray searchCsv(const std::vector<SearchRun> &runs);

}
