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

/// On a busy machine, a thread of low priority can have work to do and yet get no time for it.
bool anotherThreadWantsToRun()
{
    const QDir threads(u"/proc/self/task"_s);
    return std::ranges::any_of(threads.entryList(QDir::Dirs | QDir::NoDotAndDotDot), [&](const QString &id) {
        QFile status(threads.filePath(id + "/status"_L1));
        return id.toInt() != ::gettid() && status.open(QIODevice::ReadOnly) && status.readAll().contains("\nState:\tR");
    });
}

}

void postTo(QObject *receiver, std::function<void()> work)
{
    QMetaObject::invokeMethod(receiver, OrderedCall(std::move(work)), Qt::QueuedConnection);
}

void waitForThreads(const QList<QThread *> &threads)
{
    constexpr int quietMs = 500;
    constexpr int mostRounds = 20; // Another thread of the host may never rest.
    constexpr std::clock_t leastWork = CLOCKS_PER_SEC / 100;
    for (int round = 0; round < mostRounds; ++round) {
        const std::clock_t before = std::clock();
        const QDeadlineTimer deadline(quietMs);
        const bool haveEnded = std::ranges::all_of(threads, [&](QThread *thread) { return thread->wait(deadline); });
        if (haveEnded || (std::clock() - before < leastWork && !anotherThreadWantsToRun())) {
            break;
        }
    }
    std::ranges::for_each(threads, [](QThread *thread) { delete (thread->isFinished() ? thread : nullptr); });
}

}
