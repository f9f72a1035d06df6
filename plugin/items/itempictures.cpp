// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/items/itempictures.h"

#include "support/guard.h"
#include "support/threads.h"

#include <QCoreApplication>
#include <QPointer>

#include <condition_variable>
#include <deque>
#include <mutex>

namespace Scenery
{
namespace
{

constexpr qsizetype recentPictureBytes = 6 << 20; // Three screens of 64 px icons on a screen with twice the pixels.
constexpr int usualWorkers = 2;
constexpr int jobsWorthAWorker = 12;
constexpr int hungAfterMs = 200;
constexpr int reportEveryMs = 12; // The view is repainted for each report.
constexpr qsizetype mostOpenJobs = 4000;

}

/// What the workers share with the GUI's thread. One that hangs may outlive the ItemPictures.
struct ItemPictures::Queue {
    /// The next job that is still wanted. Without one, the caller is no longer counted as a worker.
    Ticket take()
    {
        const std::scoped_lock lock(mutex);
        while (!jobs.empty()) {
            Ticket job = jobs.front().lock();
            jobs.pop_front();
            ++taken;
            if (job) {
                return job;
            }
        }
        --workers;
        return {};
    }

    std::mutex mutex;
    std::condition_variable progress;
    std::deque<std::weak_ptr<Job>> jobs;
    int workers = 0;
    qint64 taken = 0;
};

void ItemPictures::Job::draw()
{
    logFailure([this] { m_image = std::exchange(m_draw, {})(); });
    m_done.store(true, std::memory_order_release);
}

ItemPictures::ItemPictures()
    : m_queue(std::make_shared<Queue>())
    , m_recent(recentPictureBytes)
{
    m_watchdog.setInterval(hungAfterMs);
    m_watchdog.callOnTimeout(this, &ItemPictures::replaceHungWorker);
}

ItemPictures::Ticket ItemPictures::request(const QString &key, Work work, std::function<QImage()> draw)
{
    const QString wholeKey = QString::number(m_generation) + u' ' + key;
    if (Ticket open = m_open.value(wholeKey).lock()) {
        return open;
    }
    auto job = std::make_shared<Job>();
    if (const QPixmap *recent = m_recent.object(wholeKey)) {
        job->m_picture = *recent;
        job->m_done = true;
        return job;
    }
    job->m_key = wholeKey;
    job->m_work = work;
    job->m_draw = std::move(draw);
    if (m_open.size() >= mostOpenJobs) {
        m_open.removeIf([](const auto &entry) { return entry.value().expired(); });
    }
    m_open.insert(wholeKey, job);
    m_new.append(job);
    return job;
}

void ItemPictures::wait(QDeadlineTimer deadline)
{
    QList<Ticket> jobs = std::exchange(m_new, {});
    auto next = std::ranges::stable_partition(jobs, [](const Ticket &job) { return job->m_work == Work::MayBlock; }).begin();
    handOver({jobs.begin(), next});
    for (; next != jobs.end() && !deadline.hasExpired(); ++next) {
        (*next)->draw();
    }
    handOver({next, jobs.end()});
    std::unique_lock lock(m_queue->mutex);
    m_queue->progress.wait_for(lock, deadline.remainingTimeAsDuration(), [&] { return std::ranges::all_of(jobs, &Job::isDone); });
}

void ItemPictures::handOver(std::span<const Ticket> jobs)
{
    if (jobs.empty()) {
        return;
    }
    const std::scoped_lock lock(m_queue->mutex);
    // What has just come into sight goes first.
    m_queue->jobs.insert(m_queue->jobs.begin(), jobs.begin(), jobs.end());
    for (std::size_t job = 0; job < jobs.size() && m_queue->workers < usualWorkers; job += jobsWorthAWorker) {
        startWorker();
    }
    if (!m_watchdog.isActive()) {
        m_takenAtLastCheck = -1;
        m_watchdog.start();
    }
}

/// With the queue locked.
void ItemPictures::startWorker()
{
    ++m_queue->workers;
    m_threads.start([queue = m_queue, self = QPointer(this)] {
        const auto report = [&] {
            postTo(QCoreApplication::instance(), [self] {
                if (self) {
                    Q_EMIT self->drawn();
                }
            });
        };
        QDeadlineTimer nextReport(reportEveryMs);
        while (const Ticket job = queue->take()) {
            job->draw();
            const std::scoped_lock lock(queue->mutex);
            if (queue->jobs.empty()) {
                queue->progress.notify_all();
            }
            if (nextReport.hasExpired()) {
                report();
                nextReport.setRemainingTime(reportEveryMs);
            }
        }
        report();
    });
}

void ItemPictures::replaceHungWorker()
{
    std::unique_lock lock(m_queue->mutex);
    if (m_queue->jobs.empty()) {
        m_watchdog.stop();
    } else if (std::exchange(m_takenAtLastCheck, m_queue->taken) == m_queue->taken) {
        // Those that hang are written off. If they do return, there are more workers than usual for a while.
        m_queue->workers = 0;
        startWorker();
    }
    lock.unlock();
    // A worker may have finished a job just before the one that hangs.
    Q_EMIT drawn();
}

QPixmap ItemPictures::pictureOf(const Ticket &ticket)
{
    if (!ticket->m_image.isNull()) {
        const qsizetype bytes = ticket->m_image.sizeInBytes();
        ticket->m_picture = QPixmap::fromImage(std::exchange(ticket->m_image, {}), Qt::NoOpaqueDetection);
        if (ticket->m_work == Work::MayBlock) {
            m_recent.insert(ticket->m_key, new QPixmap(ticket->m_picture), bytes);
        }
    }
    return ticket->m_picture;
}

void ItemPictures::forgetAll()
{
    ++m_generation;
    m_recent.clear();
}

void ItemPictures::stop()
{
    {
        const std::scoped_lock lock(m_queue->mutex);
        m_queue->jobs.clear();
    }
    m_threads.stop();
}

}
