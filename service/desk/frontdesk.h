// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "service/desk/lane.h"

#include <QDBusContext>
#include <QDBusMessage>
#include <QTimer>

namespace Scenery
{

/// A call that is being answered in a lane.
class Call
{
public:
    Call(const QDBusMessage &message, Lane::Turn &turn);

    /// The caller's unique name on the bus.
    QString sender() const;
    /// As Lane::Turn::visit().
    void visit(const Location &place, const std::function<void()> &work);
    /// Only the first of these counts.
    void reply(const QVariantList &values = {});
    void fail(const std::exception &error);

private:
    QDBusMessage m_message;
    Lane::Turn &m_turn;
    bool m_answered = false;
};

/**
 * The object that sceneryd puts on the bus. Its children are the interfaces, and docs/service.md is their reference.
 *
 * It lives in a thread of its own, where it only checks each call and hands it to a lane. That thread never draws, and never looks
 * at a user's folder, so it is free for the next call whatever the last one was.
 */
class FrontDesk : public QObject, protected QDBusContext
{
    Q_OBJECT

public:
    using Answer = std::function<void(Call &)>;

    explicit FrontDesk(std::chrono::seconds idleTime);

    /// For the slot of an interface. @p check runs at once, and the answer that it gives runs in the lane. What either throws is
    /// the caller's error.
    void take(Lane &lane, const std::function<Answer()> &check);

    /// The unique name of the caller whose slot is running.
    QString caller() const;
    /// The service stays while the condition holds. It is asked in the desk's thread.
    void stayWhile(std::function<bool()> condition);

Q_SIGNALS:
    /// The settings or the pins changed.
    void changed();
    /// No call has come for the idle time. This repeats for as long as the service is still needed.
    void idle(bool needed);

private:
    QTimer m_idle{this};
    std::vector<std::function<bool()>> m_reasonsToStay;
};

}
