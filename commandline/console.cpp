// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "commandline/console.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <cerrno>
#include <cstdio>

#include <unistd.h>

namespace Scenery
{

void print(const QString &line)
{
    printBytes(toBytes(line) + '\n');
}

void printBytes(const QByteArray &bytes)
{
    if (std::fwrite(bytes.constData(), bytes.size(), 1, stdout) != 1 || std::fflush(stdout) != 0) {
        throw Error(i18n("cannot write to standard output: %1", qt_error_string(errno)));
    }
}

void warn(const QString &message)
{
    std::fprintf(stderr, "scenery: %s\n", qUtf8Printable(message));
}

Progress::Progress(QString activity)
    : m_activity(std::move(activity))
{
    m_clock.start();
}

Progress::~Progress()
{
    if (m_lineOpen) {
        std::fputs("\r\033[K", stderr);
    }
}

void Progress::update(qint64 done, qint64 total)
{
    if (m_clock.elapsed() < m_nextReport) {
        return;
    }
    const QString line =
        total > 0 ? i18nc("activity: 3 of 10", "%1: %2 of %3", m_activity, done, total) : i18nc("activity: 3", "%1: %2", m_activity, done);
    m_lineOpen = ::isatty(STDERR_FILENO) != 0;
    std::fprintf(stderr, m_lineOpen ? "\r\033[K%s" : "%s\n", qUtf8Printable(line));
    m_nextReport = m_clock.elapsed() + (m_lineOpen ? 100 : 5000);
}

}
