// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/client.h"

#include "support/error.h"
#include "support/logging.h"

#include <KLocalizedString>
#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDBusReply>
#include <QDeadlineTimer>

#include <atomic>

using namespace Qt::StringLiterals;

namespace Scenery::Bus
{
namespace
{

// A healthy service answers within a tenth of tileTimeoutMs, and a late backdrop is worse than one drawn twice.
constexpr int tileTimeoutMs = 400;
constexpr int restAfterFailureMs = 5000;
constexpr int statusTimeoutMs = 15'000;

QDBusMessage serviceCall(QLatin1StringView method)
{
    return QDBusMessage::createMethodCall(serviceName, servicePath, serviceInterface, method);
}

/// Dolphin loads plugins with its first view, which `dolphin --daemon` need never have. Each window is an object on the bus.
bool hasWindow(const QString &dolphin)
{
    const QDBusMessage call =
        QDBusMessage::createMethodCall(dolphin, u"/dolphin"_s, u"org.freedesktop.DBus.Introspectable"_s, u"Introspect"_s);
    const QDBusReply<QString> objects = QDBusConnection::sessionBus().call(call, QDBus::Block, statusTimeoutMs);
    return objects.value().contains("<node name="_L1);
}

QStringList namesStartingWith(QLatin1StringView start)
{
    const QDBusConnection bus = QDBusConnection::sessionBus();
    QStringList names = bus.isConnected() ? bus.interface()->registeredServiceNames().value() : QStringList();
    names.removeIf([&](const QString &name) { return !name.startsWith(start); });
    return names;
}

void startService()
{
    const QString bus = u"org.freedesktop.DBus"_s;
    QDBusMessage start = QDBusMessage::createMethodCall(bus, u"/org/freedesktop/DBus"_s, bus, u"StartServiceByName"_s);
    start.setArguments({QString(serviceName), 0U});
    QDBusConnection::sessionBus().send(start);
}

}

std::optional<Tile> fetchTile(const TileRequest &request)
{
    static std::atomic<qint64> restUntil;
    if (QDeadlineTimer::current().deadline() < restUntil) {
        return std::nullopt;
    }
    QDBusMessage call = serviceCall("Tile"_L1);
    call.setArguments({request.location.toUrl(), optionsOf(request)});
    // Drawing this one tile is quicker than waiting for the service to start.
    call.setAutoStartService(false);
    const QDBusReply<QVariantMap> reply = QDBusConnection::sessionBus().call(call, QDBus::Block, tileTimeoutMs);
    if (reply.isValid()) {
        try {
            return tileFrom(reply.value());
        } catch (const Error &error) {
            qCWarning(SCENERY_LOG, "%s", error.what());
        }
    }
    const QDBusError::ErrorType failure = reply.error().type();
    if (failure == QDBusError::ServiceUnknown || reply.error().name() == "org.freedesktop.DBus.Error.NameHasNoOwner"_L1) {
        startService();
    } else if (failure != QDBusError::InvalidArgs) {
        restUntil = QDeadlineTimer(restAfterFailureMs).deadline();
    }
    return std::nullopt;
}

QVariantMap serviceStatus()
{
    const QDBusReply<QVariantMap> reply = QDBusConnection::sessionBus().call(serviceCall("Status"_L1), QDBus::Block, statusTimeoutMs);
    if (!reply.isValid()) {
        throw Error(i18n("the service does not answer: %1", reply.error().message()));
    }
    return reply.value();
}

int followedShells()
{
    const QDBusMessage call = QDBusMessage::createMethodCall(serviceName, servicePath, terminalsInterface, u"Count"_s);
    return QDBusReply<int>(QDBusConnection::sessionBus().call(call, QDBus::Block, statusTimeoutMs)).value();
}

bool isKateRunning()
{
    return !namesStartingWith("org.kde.kate-"_L1).isEmpty();
}

QList<HookStatus> hookStatuses()
{
    const QDBusConnection bus = QDBusConnection::sessionBus();
    QList<HookStatus> statuses;
    for (const QString &name : namesStartingWith("org.kde.dolphin-"_L1)) {
        const QDBusReply<QVariantMap> reply =
            bus.call(QDBusMessage::createMethodCall(name, hookPath, hookInterface, u"Status"_s), QDBus::Block, statusTimeoutMs);
        if (reply.isValid()) {
            statuses.append({name, reply.value().value(u"problem"_s).toString(), reply.value()});
        } else if (reply.error().type() == QDBusError::NoReply) {
            statuses.append({name, i18n("Dolphin does not answer"), {}});
        } else if (hasWindow(name)) {
            statuses.append({name, i18n("Dolphin has not loaded Scenery's plugin"), {}});
        }
    }
    return statuses;
}

}
