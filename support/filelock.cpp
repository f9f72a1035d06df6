// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/filelock.h"

#include <QDeadlineTimer>
#include <QLockFile>
#include <QThread>

namespace Scenery
{
namespace
{

// QLockFile's own waiting doubles its pauses up to seconds, in which others keep overtaking.
constexpr int fileLockPollMs = 5;
// A process that is killed before it has written its number into the file leaves a lock that only its age can end. QLockFile
// still removes none that a living process holds, since it asks the kernel first.
constexpr int abandonedLockMs = 1000;

thread_local QStringList locksOfThisThread;

}

FileLock::FileLock(QString path, int timeoutMs)
    : m_path(std::move(path))
{
    if (locksOfThisThread.contains(m_path)) {
        return;
    }
    auto file = std::make_unique<QLockFile>(m_path);
    file->setStaleLockTime(abandonedLockMs);
    for (const QDeadlineTimer deadline(timeoutMs); !file->tryLock(); QThread::msleep(fileLockPollMs)) {
        if (file->error() != QLockFile::LockFailedError) {
            m_state = State::Impossible;
            return;
        }
        if (deadline.hasExpired() || QThread::currentThread()->isInterruptionRequested()) {
            m_state = State::Busy;
            return;
        }
    }
    m_file = std::move(file);
    locksOfThisThread.append(m_path);
}

FileLock::~FileLock()
{
    if (m_file) {
        locksOfThisThread.removeOne(m_path);
    }
}

FileLock::State FileLock::state() const
{
    return m_state;
}

}
