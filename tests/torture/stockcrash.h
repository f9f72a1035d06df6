// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "tests/torture/recording.h"

#include <QTemporaryDir>

// Which crashes of Dolphin are not Scenery's fault. A report is the text that a sanitizer wrote.

namespace Scenery::Testing
{

/// The reports that all processes write into one folder.
class SanitizerReports
{
public:
    /// Processes that start from now on report there.
    SanitizerReports();

    /// Gives those that have come since the last call.
    QByteArrayList take() const;

private:
    QTemporaryDir m_folder;
};

/// Whether the reports tell of nothing but the one crash of a stock Dolphin that is excused without a replay.
bool isKnownStockCrash(const QByteArrayList &reports);

/**
 * Whether a stock Dolphin that lives through the recording dies in the place that @p reports name. A death that left no report has no
 * place, and so is never the same as another. @p later gets the stock Dolphin's reports.
 */
bool stockRepeatsCrash(const QByteArrayList &reports, const Recording &recording, const std::function<Dolphin()> &startStock,
                       const SanitizerReports &later);

}
