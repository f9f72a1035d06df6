// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/calls/dispatcher.h"

#include "support/error.h"

#include <KLocalizedString>
#include <QDBusConnection>
#include <QDBusError>

namespace Scenery
{
namespace
{

QDBusMessage errorReply(const QDBusMessage &call, const std::exception &error)
{
    const bool wrongCall = dynamic_cast<const UsageError *>(&error) != nullptr;
    return call.createErrorReply(wrongCall ? QDBusError::InvalidArgs : QDBusError::Failed, QString::fromUtf8(error.what()));
}

/// About what the call holds while it waits: its texts, as they came and as Qt has them.
qsizetype bytesOf(const QDBusMessage &call)
{
    constexpr qsizetype bytesOfACall = 2048;
    constexpr qsizetype bytesOfAText = 64;
    qsizetype bytes = bytesOfACall;
    for (const QString &text : call.arguments().value(0).toStringList()) {
        bytes += bytesOfAText + 3 * text.size();
    }
    return bytes;
}

}

Call::Call(const QDBusMessage &message, RequestQueue::Turn &turn)
    : m_message(message)
    , m_turn(turn)
{
}

QString Call::sender() const
{
    return m_message.service();
}

void Call::visit(const Location &place, const std::function<void()> &work)
{
    m_turn.visit(place, work);
}

void Call::reply(const QVariantList &values)
{
    if (!std::exchange(m_answered, true)) {
        QDBusConnection::sessionBus().send(m_message.createReply(values));
    }
}

void Call::fail(const std::exception &error)
{
    if (!std::exchange(m_answered, true)) {
        QDBusConnection::sessionBus().send(errorReply(m_message, error));
    }
}

Dispatcher::Dispatcher(std::chrono::seconds idleTime)
{
    m_idle.callOnTimeout(this, [this] { Q_EMIT idle(std::ranges::any_of(m_reasonsToStay, [](const auto &holds) { return holds(); })); });
    m_idle.start(idleTime);
}

void Dispatcher::take(RequestQueue &queue, const std::function<Answer()> &check)
{
    m_idle.start();
    setDelayedReply(true);
    try {
        const auto job = [message = message(), answer = check()](RequestQueue::Turn &turn) {
            Call call(message, turn);
            try {
                answer(call);
            } catch (const std::exception &error) {
                call.fail(error);
            }
        };
        if (!queue.add(caller(), bytesOf(message()), job)) {
            sendErrorReply(QDBusError::LimitsExceeded, i18n("too many calls are waiting; send more when some are answered"));
        }
    } catch (const std::exception &error) {
        connection().send(errorReply(message(), error));
    }
}

QString Dispatcher::caller() const
{
    return message().service();
}

void Dispatcher::stayWhile(std::function<bool()> condition)
{
    m_reasonsToStay.push_back(std::move(condition));
}

}
