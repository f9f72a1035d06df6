// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/client.h"

#include "service/backdropsproxy.h"
#include "service/hookproxy.h"
#include "service/terminalsproxy.h"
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

/// Waits for the answer of one method of a generated proxy.
template<typename Proxy, typename Reply>
Reply ask(const QString &service, const QString &path, Reply (Proxy::*method)())
{
    Proxy proxy(service, path, QDBusConnection::sessionBus());
    proxy.setTimeout(statusTimeoutMs);
    Reply reply = (proxy.*method)();
    reply.waitForFinished();
    return reply;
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
    BackdropsProxy service(serviceName, servicePath, QDBusConnection::sessionBus());
    if (!service.isValid()) {
        // Drawing this one tile is quicker than waiting for the service to start.
        startService();
        return std::nullopt;
    }
    service.setTimeout(tileTimeoutMs);
    const QDBusReply<QVariantMap> reply = service.Tile(request.location.toUrl(), optionsOf(request));
    if (reply.isValid()) {
        try {
            return tileFrom(reply.value());
        } catch (const Error &error) {
            qCWarning(SCENERY_LOG, "%s", error.what());
        }
    }
    if (reply.error().type() != QDBusError::InvalidArgs) {
        restUntil = QDeadlineTimer(restAfterFailureMs).deadline();
    }
    return std::nullopt;
}

QVariantMap serviceStatus()
{
    const QDBusReply<QVariantMap> reply = ask(serviceName, servicePath, &BackdropsProxy::Status);
    if (!reply.isValid()) {
        throw Error(i18n("the service does not answer: %1", reply.error().message()));
    }
    return reply.value();
}

int followedShells()
{
    return QDBusReply<int>(ask(serviceName, servicePath, &TerminalsProxy::Count)).value();
}

bool isKateRunning()
{
    return !namesStartingWith("org.kde.kate-"_L1).isEmpty();
}

QList<HookStatus> hookStatuses()
{
    QList<HookStatus> statuses;
    for (const QString &name : namesStartingWith("org.kde.dolphin-"_L1)) {
        const QDBusReply<QVariantMap> reply = ask(name, hookPath, &HookProxy::Status);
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
