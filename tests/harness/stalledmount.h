// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QProcess>

#include <future>

namespace Scenery::Testing
{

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

private:
    QString m_mountPoint;
    QProcess m_daemon;
    std::promise<void> m_ending;
    std::future<void> m_watchdog;
};

}
