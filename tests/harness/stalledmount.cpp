// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/stalledmount.h"

#include "identity/place/mounts.h"
#include "tests/harness/session.h"

#include <QDir>

#include <csignal>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{

StalledMount::StalledMount(const QString &shown, QString mountPoint, const QString &kind)
    : m_mountPoint(std::move(mountPoint))
{
    QDir().mkpath(shown);
    QDir().mkpath(m_mountPoint);
    startChild(m_daemon, u"bindfs"_s,
               {u"-f"_s, u"--no-allow-other"_s, u"-o"_s, "attr_timeout=0,entry_timeout=0,negative_timeout=0,subtype="_L1 + kind, shown,
                m_mountPoint});
    eventually([&] { return m_daemon.state() != QProcess::Running || isMounted(); });
}

StalledMount::~StalledMount()
{
    wake();
    stopChild(m_daemon);
    if (isMounted()) {
        QProcess::execute(u"fusermount3"_s, {u"-uz"_s, m_mountPoint});
    }
}

bool StalledMount::isMounted() const
{
    return MountTable().isMountPoint(m_mountPoint);
}

void StalledMount::stall()
{
    const auto daemon = static_cast<pid_t>(m_daemon.processId());
    if (daemon <= 0) {
        return;
    }
    ::kill(daemon, SIGSTOP);
    m_watchdog = std::async(std::launch::async, [daemon, ending = m_ending.emplace().get_future()] {
        ending.wait_for(std::chrono::minutes(1));
        ::kill(daemon, SIGCONT);
    });
}

void StalledMount::wake()
{
    if (m_ending) {
        m_ending->set_value();
        m_ending.reset();
        m_watchdog.wait();
    }
}

int StalledMount::waitingThreads(qint64 pid)
{
    const QDir threads(u"/proc/%1/task"_s.arg(pid));
    return static_cast<int>(std::ranges::count_if(threads.entryList(QDir::Dirs | QDir::NoDotAndDotDot), [&](const QString &thread) {
        QFile place(threads.filePath(thread + "/wchan"_L1));
        const QByteArray function = place.open(QIODevice::ReadOnly) ? place.readAll() : QByteArray();
        return function.contains("fuse") || function == "request_wait_answer";
    }));
}

bool StalledMount::isStalled() const
{
    return m_watchdog.valid() && m_watchdog.wait_for(std::chrono::seconds(0)) == std::future_status::timeout;
}

}
