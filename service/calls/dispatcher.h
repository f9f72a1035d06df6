// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "service/calls/requestqueue.h"

#include <QDBusContext>
#include <QDBusMessage>
#include <QTimer>

namespace Scenery
{

/// A call that is being answered in a queue.
class Call
{
public:
    Call(const QDBusMessage &message, RequestQueue::Turn &turn);

    /// The caller's unique name on the bus.
    QString sender() const;
    /// As RequestQueue::Turn::visit().
    void visit(const Location &place, const std::function<void()> &work);
    /// Only the first of these counts.
    void reply(const QVariantList &values = {});
    void fail(const std::exception &error);

private:
    QDBusMessage m_message;
    RequestQueue::Turn &m_turn;
    bool m_answered = false;
};

/**
 * Takes the calls that come over the bus.
 *
 * It lives in a thread of its own, where it only checks each call and hands it to a queue. That thread never draws, and never looks
 * at a user's folder, so it is free for the next call whatever the last one was.
 */
class Dispatcher : public QObject, protected QDBusContext
{
    Q_OBJECT

public:
    using Answer = std::function<void(Call &)>;

    explicit Dispatcher(std::chrono::seconds idleTime);

    /// For a method of an interface. @p check runs at once, and the answer that it gives runs in the queue. What either throws is
    /// the caller's error.
    void take(RequestQueue &queue, const std::function<Answer()> &check);

    /// The unique name of the caller whose method is running.
    QString caller() const;
    /// The service stays while the condition holds. It is asked in the dispatcher's thread.
    void stayWhile(std::function<bool()> condition);

Q_SIGNALS:
    /// The settings, the pins or the icon theme changed. The adaptors pass it on under this name.
    void Changed();
    /// No call has come for the idle time. This repeats for as long as the service is still needed.
    void idle(bool needed);

private:
    QTimer m_idle{this};
    std::vector<std::function<bool()>> m_reasonsToStay;
};

}
