// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QCoreApplication>
#include <QProcess>

#include <future>

namespace Scenery::Testing
{

/// One of the few reasons for which a test may be skipped. scripts/check-skips has the list.
constexpr auto needsFuse = "This machine lacks FUSE.";

/// A real FUSE mount that shows another folder, and can be made to hang as a dead network mount does.
class StalledMount
{
public:
    /// With the @p kind "sshfs", KIO takes it for a network mount.
    StalledMount(const QString &shown, QString mountPoint, const QString &kind = QStringLiteral("bindfs"));
    ~StalledMount();

    /// False where this user may not use FUSE.
    bool isMounted() const;

    /// From now on every call into the mount hangs. So that a test that hangs with it ends, the mount wakes after a minute.
    void stall();
    bool isStalled() const;
    /// Lets the calls go on.
    void wake();
    /// How many threads of a process the kernel holds in a call to any FUSE mount.
    static int waitingThreads(qint64 pid = QCoreApplication::applicationPid());

private:
    QString m_mountPoint;
    QProcess m_daemon;
    std::optional<std::promise<void>> m_ending;
    std::future<void> m_watchdog;
};

}
