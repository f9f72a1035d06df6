// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <functional>
#include <memory>

namespace Scenery
{

/**
 * Runs tasks on a fixed number of threads, so that no mount and no number of requests can make a host wait or grow.
 *
 * 1. A task without a path only computes. Such tasks have threads of their own.
 * 2. A task with a path starts in the queue of the local disks, where its links are followed up to the first network or FUSE mount.
 * 3. It then moves to that mount's queue, which one thread serves. So a dead mount costs one thread, and holds up no other.
 *
 * The newest task of a queue runs first, since it is for what has just come into sight. All of it is thread-safe.
 */
class Executor
{
public:
    /// For computing, and as many again for the local disks.
    static constexpr int usualThreads = 2;
    /// With so many dead mounts, the other network mounts wait too.
    static constexpr int mountThreads = 4;
    static constexpr int mostThreads = 2 * usualThreads + mountThreads;

    struct Task {
        /// The local file or folder that it may touch. Any local path, such as "/", will do for a task that only uses the store.
        QString path;
        /// What it throws is logged.
        std::function<void()> work;
        /// A task is dropped if this is false when its turn comes. Any thread may call it.
        std::function<bool()> isWanted = [] { return true; };
        /// Whether it waits for all the others.
        bool last = false;
    };

    Executor();
    ~Executor();
    Q_DISABLE_COPY_MOVE(Executor)

    void start(Task task);
    /// Drops the waiting tasks and all later ones, and waits while the running ones get on. A thread that hangs in a mount
    /// cannot be ended. If it wakes, it sleeps for good, because what its task uses may be gone.
    void stop();
    int threadCount() const;

private:
    struct State;
    std::shared_ptr<State> m_state;
};

}
