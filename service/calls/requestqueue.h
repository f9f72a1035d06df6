// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/place/location.h"
#include "identity/place/mounts.h"

#include <chrono>
#include <condition_variable>
#include <deque>
#include <functional>
#include <list>
#include <mutex>
#include <optional>

namespace Scenery
{

/**
 * A queue of jobs in which the clients take turns, so that one who asks for much delays only itself.
 *
 * A client's jobs run one at a time and in their order, except that a job steps aside when it reaches a mount that can hang.
 * Only one job at a time enters such a mount, so a dead one costs one thread. That thread cannot be ended, and so a queue must last
 * as long as the process. All of it is thread-safe.
 */
class RequestQueue
{
    struct Client;

public:
    /// What a running job has.
    class Turn
    {
    public:
        /// Runs @p work, which looks at the file system at this place. Throws Error if an earlier job hangs in the same mount.
        void visit(const Location &place, const std::function<void()> &work);

    private:
        friend class RequestQueue;
        Turn(RequestQueue &queue, Client &client);

        RequestQueue &m_queue;
        Client &m_client;
        std::optional<MountTable> m_mounts;
        bool m_aside = false;
    };

    using Job = std::function<void(Turn &)>;

    /// What the waiting jobs may hold, in bytes.
    static constexpr qsizetype mostClientBytes = 4 << 20;
    static constexpr qsizetype mostBytes = 16 << 20;

    /// So many jobs run at once, at a priority that is lower than the process's by @p niceness.
    RequestQueue(int threads, int niceness);

    /// False if too much is waiting already. What the job throws is logged.
    [[nodiscard]] bool add(const QString &client, qsizetype bytes, Job job);

    /// Whether a job runs that has not stepped aside.
    bool isBusy() const;

private:
    using Clock = std::chrono::steady_clock;

    struct Client {
        QString name;
        std::deque<std::pair<qsizetype, Job>> waiting = {};
        qsizetype bytes = 0;
        bool running = false;
        int aside = 0;
    };

    void startThreads();
    void work();
    void stepAside(Client &client);
    void enter(const QString &mount);
    void leave(const QString &mount);

    const int m_mostThreads;
    const int m_niceness;

    mutable std::mutex m_mutex;
    /// The next in turn comes first.
    std::list<Client> m_clients;
    qsizetype m_bytes = 0;
    int m_threads = 0;
    int m_aside = 0;
    /// Since when a job is in each mount.
    QHash<QString, Clock::time_point> m_entered;
    std::condition_variable m_left;
};

}
