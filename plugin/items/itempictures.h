// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/backgroundwork.h"

#include <QCache>
#include <QDeadlineTimer>
#include <QImage>
#include <QPixmap>
#include <QTimer>

#include <atomic>
#include <functional>
#include <memory>
#include <span>

namespace Scenery
{

/**
 * Draws the pictures of items. Those that may read the theme, the store or a dead mount are drawn in other threads. The others are
 * drawn by the thread that waits for them, for as long as it would wait, since waking a thread costs as much as several icons.
 * A picture that nobody waits for any more is not drawn, and recent ones from other threads are kept.
 */
class ItemPictures : public QObject
{
    Q_OBJECT

public:
    enum class Work { MayBlock, OnlyDraws };

    class Job
    {
    public:
        bool isDone() const
        {
            return m_done.load(std::memory_order_acquire);
        }

    private:
        friend ItemPictures;

        void draw();

        QString m_key;
        Work m_work = Work::MayBlock;
        std::function<QImage()> m_draw;
        QImage m_image;
        QPixmap m_picture;
        std::atomic<bool> m_done = false;
    };
    /// A request lasts as long as its ticket.
    using Ticket = std::shared_ptr<Job>;

    ItemPictures();

    /// Equal keys stand for equal pictures, until forgetAll(). Nothing is drawn before the next call of wait().
    [[nodiscard]] Ticket request(const QString &key, Work work, std::function<QImage()> draw);
    /// Returns when the requests since the last call are done, or the deadline has come.
    void wait(QDeadlineTimer deadline);
    /// Of a job that is done. It is null if the job gave none.
    QPixmap pictureOf(const Ticket &ticket);

    void forgetAll();
    void stop();

Q_SIGNALS:
    /// Some jobs are done.
    void drawn();

private:
    struct Queue;

    void handOver(std::span<const Ticket> jobs);
    void startWorker();
    void replaceHungWorker();

    std::shared_ptr<Queue> m_queue;
    QList<Ticket> m_new;
    /// So that a request that hangs takes one thread, however often it is made.
    QHash<QString, std::weak_ptr<Job>> m_open;
    QCache<QString, QPixmap> m_recent;
    int m_generation = 0;
    qint64 m_takenAtLastCheck = 0;
    QTimer m_watchdog;
    BackgroundWork m_threads;
};

}
