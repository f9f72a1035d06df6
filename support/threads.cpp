// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/threads.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QObject>
#include <QThread>

#include <atomic>
#include <ctime>

#include <unistd.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/**
 * Qt's event queue orders the making of a call before its running, but ThreadSanitizer cannot see that in a Qt that was built
 * without it. This repeats the order where it can: Qt's last step before queueing a call is to move it.
 */
class OrderedCall
{
public:
    explicit OrderedCall(std::function<void()> work)
        : m_work(std::move(work))
    {
    }

    OrderedCall(OrderedCall &&other) noexcept
        : m_work(std::move(other.m_work))
    {
        s_order.fetch_add(1, std::memory_order_release);
    }

    void operator()() const
    {
        s_order.load(std::memory_order_acquire);
        m_work();
    }

private:
    static inline std::atomic<unsigned> s_order;
    std::function<void()> m_work;
};

/// The names of the other threads that run or wait for a core. On a busy machine, one of low priority may wait for long.
QStringList runnableThreads()
{
    const QDir threads(u"/proc/self/task"_s);
    QStringList names;
    for (const QString &id : threads.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        QFile file(threads.filePath(id + "/status"_L1));
        const QString status = id.toInt() != ::gettid() && file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
        if (status.contains("\nState:\tR"_L1)) {
            names.append(status.section(u'\n', 0, 0).section(u'\t', 1));
        }
    }
    return names;
}

}

void postTo(QObject *receiver, std::function<void()> work)
{
    QMetaObject::invokeMethod(receiver, OrderedCall(std::move(work)), Qt::QueuedConnection);
}

void waitForThreads(const QList<QThread *> &threads)
{
    constexpr int quietMs = 500;
    constexpr int mostRounds = 20; // Of those in which no thread of ours runs, since one of the host may never rest.
    constexpr std::clock_t leastWork = CLOCKS_PER_SEC / 100;
    for (int round = 0; round < mostRounds;) {
        const std::clock_t before = std::clock();
        const QDeadlineTimer deadline(quietMs);
        if (std::ranges::all_of(threads, [&](QThread *thread) { return thread->wait(deadline); })) {
            break;
        }
        const QStringList runnable = runnableThreads();
        if (runnable.isEmpty() && std::clock() - before < leastWork) {
            break;
        }
        round += runnable.contains(ownThreadName) ? 0 : 1;
    }
    std::ranges::for_each(threads, [](QThread *thread) { delete (thread->isFinished() ? thread : nullptr); });
}

}
