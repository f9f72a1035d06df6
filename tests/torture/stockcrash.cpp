// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/torture/stockcrash.h"

#include "support/files.h"
#include "tests/harness/harness.h"

#include <QDir>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{
namespace
{

/// Most such crashes are races, so the replay is tried at several speeds.
constexpr std::array replayPaces = {1.0, 0.0, 0.5, 0.1, 1.0};

/**
 * A race that a replay seldom wins. A stock Dolphin 25.04 crashes in this way if it is closed while one tab still lists its folder and
 * the active tab's folder has just changed: the dying lister makes KIO start that update, which reaches the half-destroyed window.
 * To see it, set KIO_ENABLE_WORKER_THREADS=0, stop the file worker, reload, and quit from a second tab whose folder keeps changing.
 */
bool isUpdateInADyingWindow(const QByteArray &report)
{
    const QByteArray innerFrames = report.first(std::max<qsizetype>(report.indexOf("KCoreDirLister::~KCoreDirLister"), 0));
    return innerFrames.contains("KCoreDirLister::started") && !innerFrames.contains("Scenery::")
        && !innerFrames.contains(QFile::encodeName(sourcePath({})));
}

/// The line of each report that names the kind of fault and its place.
QByteArrayList summariesOf(const QByteArrayList &reports)
{
    QByteArrayList summaries;
    for (const QByteArray &report : reports) {
        summaries.append(report.sliced(std::max<qsizetype>(report.indexOf("SUMMARY:"), 0)).split('\n').first());
    }
    return summaries;
}

}

SanitizerReports::SanitizerReports()
{
    for (const char *variable : {"ASAN_OPTIONS", "UBSAN_OPTIONS"}) {
        qputenv(variable, qgetenv(variable).append(":log_path=").append(m_folder.filePath(u"sanitizer"_s).toUtf8()));
    }
}

QByteArrayList SanitizerReports::take() const
{
    QDir folder(m_folder.path(), u"sanitizer.*"_s);
    QByteArrayList reports;
    for (const QString &name : folder.entryList()) {
        reports.append(readFile(folder.filePath(name), 1 << 24));
        folder.remove(name);
    }
    return reports;
}

bool isKnownStockCrash(const QByteArrayList &reports)
{
    return reports.size() == 1 && isUpdateInADyingWindow(reports.first());
}

bool stockRepeatsCrash(const QByteArrayList &reports, const Recording &recording, const std::function<Dolphin()> &startStock,
                       const SanitizerReports &later)
{
    return !reports.isEmpty() && std::ranges::any_of(replayPaces, [&](double pace) {
        recording.rewind();
        resetDolphinSettings();
        Dolphin stock = startStock();
        const bool died = recording.kills(stock, pace);
        const QByteArrayList summaries = summariesOf(later.take()); // Also if it lives, or they would count for the next replay.
        return died && summaries == summariesOf(reports);
    });
}

}
