// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/executor.h"

#include "identity/place/mounts.h"
#include "support/bytes.h"
#include "support/guard.h"
#include "support/threads.h"

#include <KLocalizedString>
#include <QSet>
#include <QThread>

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>
#include <sys/resource.h>
#include <sys/vfs.h>
#include <unistd.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr std::size_t tasksBetweenSweeps = 256;
constexpr auto computingQueue = "computing"_L1;
constexpr auto localQueue = "local"_L1;

/// The other queues are named after their mount points.
bool isMountQueue(const QString &name)
{
    return name.startsWith(u'/');
}

/// With few cores, the host's own thread would else wait for ours in the middle of a frame.
void yieldToHost()
{
    constexpr int niceness = 10;
    const auto thread = static_cast<id_t>(::gettid());
    ::setpriority(PRIO_PROCESS, thread, ::getpriority(PRIO_PROCESS, thread) + niceness);
}

[[noreturn]] void sleepForGood()
{
    for (;;) {
        ::pause();
    }
}

}

/// A thread that hangs outlives the executor, so each thread shares this.
struct Executor::State : std::enable_shared_from_this<State> {
    struct Waiting {
        Task task;
        /// The mounts that have answered on its way.
        QStringList passed = {};
    };
    struct Queue {
        std::deque<Waiting> waiting;
        int running = 0;
    };

    bool mayRun(const std::pair<const QString, Queue> &entry) const
    {
        const auto &[name, queue] = entry;
        return !queue.waiting.empty()
            && (isMountQueue(name) ? queue.running == 0 && inMounts < mountThreads : queue.running < usualThreads);
    }

    /// With the mutex locked, as is findThread().
    void add(const QString &name, Waiting waiting)
    {
        std::deque<Waiting> &queue = queues[name].waiting;
        queue.insert(waiting.task.last ? queue.end() : queue.begin(), std::move(waiting));
        if (queue.size() % tasksBetweenSweeps == 0) {
            std::erase_if(queue, [](const Waiting &each) { return !each.task.isWanted(); });
        }
        findThread();
    }

    /// One thread is sent at a time. When it has taken a task, it sends the next.
    void findThread()
    {
        if (threadIsComing || stopped || std::ranges::none_of(queues, std::bind_front(&State::mayRun, this))) {
            return;
        }
        if (idle > 0) {
            wake.notify_one();
        } else if (threads.size() < mostThreads) {
            threads.append(QThread::create([self = shared_from_this()] { self->serve(); }));
            threads.last()->setObjectName(ownThreadName);
            threads.last()->start();
        } else {
            return;
        }
        threadIsComing = true;
    }

    void serve()
    {
        yieldToHost();
        std::unique_lock lock(mutex);
        for (threadIsComing = false; !stopped;) {
            const auto next = std::ranges::find_if(queues, std::bind_front(&State::mayRun, this));
            if (next == queues.end()) {
                ++idle;
                wake.wait(lock);
                --idle;
                threadIsComing = false;
                continue;
            }
            auto &[name, queue] = *next;
            Waiting taken = std::move(queue.waiting.front());
            queue.waiting.pop_front();
            ++queue.running;
            inMounts += isMountQueue(name) ? 1 : 0;
            findThread();
            if (taken.task.isWanted()) {
                run(name, std::move(taken), lock);
            }
            --queue.running;
            inMounts -= isMountQueue(name) ? 1 : 0;
        }
        if (abandoned) {
            lock.unlock();
            sleepForGood();
        }
    }

    void run(const QString &name, Waiting taken, std::unique_lock<std::mutex> &lock)
    {
        if (isMountQueue(name)) {
            waitForAnswer(name, lock);
            taken.passed.append(name);
        }
        lock.unlock();
        QString mount;
        logFailure([&] {
            mount = taken.task.path.isEmpty() ? QString() : MountTable().firstRiskyMount(taken.task.path, taken.passed);
            if (mount.isEmpty()) {
                std::exchange(taken.task.work, {})();
            }
        });
        lock.lock();
        if (!mount.isEmpty() && !stopped) {
            add(mount, std::move(taken));
        }
    }

    /// So that a thread hangs here, where it holds no lock and has nothing left to do, and not in the middle of a task.
    void waitForAnswer(const QString &mount, std::unique_lock<std::mutex> &lock)
    {
        const QByteArray path = toBytes(mount);
        asking.insert(QThread::currentThread());
        lock.unlock();
        struct statfs ignored = {};
        ::statfs(path.constData(), &ignored); // No cache answers this call.
        lock.lock();
        if (stopped) {
            lock.unlock();
            sleepForGood();
        }
        asking.remove(QThread::currentThread());
    }

    std::mutex mutex;
    std::condition_variable wake;
    std::map<QString, Queue> queues;
    QList<QThread *> threads;
    QSet<QThread *> asking;
    int idle = 0;
    int inMounts = 0;
    bool threadIsComing = false;
    bool stopped = false;
    bool abandoned = false;
};

Executor::Executor()
    : m_state(std::make_shared<State>())
{
    KLocalizedString::languages(); // KI18n gives the application a child when it is first used, which no task may be the one to do.
}

Executor::~Executor()
{
    stop();
}

void Executor::start(Task task)
{
    const std::scoped_lock lock(m_state->mutex);
    if (!m_state->stopped) {
        const QString queue = task.path.isEmpty() ? computingQueue : localQueue;
        m_state->add(queue, {std::move(task)});
    }
}

void Executor::stop()
{
    std::unique_lock lock(m_state->mutex);
    m_state->stopped = true;
    m_state->wake.notify_all();
    for (auto &[name, queue] : m_state->queues) {
        queue.waiting.clear();
    }
    QList<QThread *> threads = std::exchange(m_state->threads, {});
    threads.removeIf([this](QThread *thread) { return m_state->asking.contains(thread); });
    lock.unlock();

    std::ranges::for_each(threads, &QThread::requestInterruption);
    waitForThreads(threads);
    lock.lock();
    m_state->abandoned = true;
}

int Executor::threadCount() const
{
    const std::scoped_lock lock(m_state->mutex);
    return static_cast<int>(m_state->threads.size());
}

}
