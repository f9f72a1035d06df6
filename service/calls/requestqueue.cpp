// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/calls/requestqueue.h"

#include "support/bytes.h"
#include "support/error.h"
#include "support/guard.h"

#include <KLocalizedString>
#include <QScopeGuard>

#include <thread>

#include <sys/resource.h>
#include <unistd.h>

namespace Scenery
{
namespace
{

/// A mount that keeps one job for longer is taken to be dead, until that job comes back.
constexpr std::chrono::seconds mountPatience(2);
constexpr int mostAsideOfAClient = 8;
constexpr int mostAside = 64;
/// Following a path takes time with the cube of its depth, and no real mount lies deeper than this.
constexpr int mostNamesToAMount = 64;

}

RequestQueue::Turn::Turn(RequestQueue &queue, Client &client)
    : m_queue(queue)
    , m_client(client)
{
}

void RequestQueue::Turn::visit(const Location &place, const std::function<void()> &work)
{
    const MountTable &mounts = m_mounts ? *m_mounts : m_mounts.emplace();
    const QString path = place.isLocal() ? mounts.resolveLinks(place.path.section(u'/', 0, mostNamesToAMount)) : QString();
    // The settings and the store are in the home folder, so nothing works without that mount.
    if (path.isEmpty() || !mounts.canStall(path) || mounts.mountOf(path) == mounts.mountOf(homeFolder())) {
        work();
        return;
    }
    if (!std::exchange(m_aside, true)) {
        m_queue.stepAside(m_client);
    }
    const QString mount = mounts.mountOf(path);
    m_queue.enter(mount);
    const auto leave = qScopeGuard([&] { m_queue.leave(mount); });
    work();
}

RequestQueue::RequestQueue(int threads, int niceness)
    : m_mostThreads(threads)
    , m_niceness(niceness)
{
}

bool RequestQueue::add(const QString &client, qsizetype bytes, Job job)
{
    const std::scoped_lock lock(m_mutex);
    auto known = std::ranges::find(m_clients, client, &Client::name);
    if (m_bytes + bytes > mostBytes || (known == m_clients.end() ? 0 : known->bytes) + bytes > mostClientBytes) {
        return false;
    }
    if (known == m_clients.end()) {
        known = m_clients.insert(m_clients.end(), Client{client});
    }
    known->waiting.emplace_back(bytes, std::move(job));
    known->bytes += bytes;
    m_bytes += bytes;
    if (!known->running) {
        startThreads();
    }
    return true;
}

bool RequestQueue::isBusy() const
{
    const std::scoped_lock lock(m_mutex);
    return m_threads > 0;
}

void RequestQueue::startThreads()
{
    if (m_threads < m_mostThreads) {
        std::thread(&RequestQueue::work, this).detach();
        ++m_threads;
    }
}

void RequestQueue::work()
{
    // On Linux each thread has a priority of its own, and the process's id stands for the first thread.
    ::setpriority(PRIO_PROCESS, ::gettid(), ::getpriority(PRIO_PROCESS, ::getpid()) + m_niceness);

    const auto isReady = [this](const Client &client) {
        return !client.running && !client.waiting.empty() && client.aside < mostAsideOfAClient && m_aside < mostAside;
    };
    std::unique_lock lock(m_mutex);
    for (auto client = std::ranges::find_if(m_clients, isReady); client != m_clients.end();
         client = std::ranges::find_if(m_clients, isReady)) {
        Job job = std::move(client->waiting.front().second);
        client->bytes -= client->waiting.front().first;
        m_bytes -= client->waiting.front().first;
        client->waiting.pop_front();
        client->running = true;

        lock.unlock();
        Turn turn(*this, *client);
        logFailure([&] { std::exchange(job, {})(turn); });
        lock.lock();

        if (turn.m_aside) {
            --client->aside;
            --m_aside;
        } else {
            client->running = false;
        }
        if (client->waiting.empty() && !client->running && client->aside == 0) {
            m_clients.erase(client);
        } else {
            m_clients.splice(m_clients.end(), m_clients, client);
        }
        // Another thread has taken this one's place.
        if (turn.m_aside && m_threads == m_mostThreads) {
            return;
        }
        m_threads += turn.m_aside ? 1 : 0;
    }
    --m_threads;
}

void RequestQueue::stepAside(Client &client)
{
    const std::scoped_lock lock(m_mutex);
    client.running = false;
    ++client.aside;
    ++m_aside;
    --m_threads;
    startThreads();
}

void RequestQueue::enter(const QString &mount)
{
    std::unique_lock lock(m_mutex);
    while (m_entered.contains(mount)) {
        const Clock::time_point deadline = m_entered.value(mount) + mountPatience;
        if (Clock::now() >= deadline) {
            throw Error(i18n("the mount “%1” does not answer", printable(mount)));
        }
        m_left.wait_until(lock, deadline);
    }
    m_entered.insert(mount, Clock::now());
}

void RequestQueue::leave(const QString &mount)
{
    const std::scoped_lock lock(m_mutex);
    m_entered.remove(mount);
    m_left.notify_all();
}

}
