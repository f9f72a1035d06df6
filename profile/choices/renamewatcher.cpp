// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/choices/renamewatcher.h"

#include "profile/store/database.h"
#include "support/files.h"
#include "support/guard.h"

#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDBusPendingCall>
#include <QPointer>
#include <QTimer>
#include <QUrl>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr auto followerName = "org.kde.scenery.Renames"_L1;
constexpr int mostFormerNames = 1000;
constexpr int lockedStoreRetryMs = 500;

}

RenameWatcher::RenameWatcher(Runner runner, QObject *parent)
    : QObject(parent)
    , m_runner(std::move(runner))
    , m_formerNames(mostFormerNames)
{
    QDBusConnection bus = QDBusConnection::sessionBus();
    if (!bus.isConnected()) {
        return;
    }
    for (const QString &signal : {u"FileRenamed"_s, u"FileMoved"_s}) {
        bus.connect({}, {}, u"org.kde.KDirNotify"_s, signal, this, SLOT(hear(QString, QString)));
    }
    // Qt's serviceRegistered() passes through another thread, so a rename that follows closely can overtake it.
    bus.connect(bus.interface()->service(), {}, bus.interface()->interface(), u"NameAcquired"_s, this, SLOT(gainName(QString)));
    bus.interface()->asyncCall(u"RequestName"_s, QString(followerName), 0U); // Without flags it queues.
}

void RenameWatcher::gainName(const QString &name)
{
    m_hasName = m_hasName || name == followerName;
}

void RenameWatcher::hear(const QString &from, const QString &to)
{
    const Rename rename{Location::fromUrl(QUrl(from)).withoutAlias(), Location::fromUrl(QUrl(to)).withoutAlias()};
    // KIO tells of most renames twice.
    if (std::exchange(m_last, rename) == rename || rename.from == rename.to) {
        return;
    }
    if (lastName(rename.from.path) != lastName(rename.to.path)) {
        m_formerNames.insert(rename.to.toUrl(), new QString(lastName(rename.from.path)));
    }
    if (m_hasName) {
        m_waiting.append(rename);
        followNext();
    }
}

void RenameWatcher::followNext()
{
    if (m_running || m_waiting.isEmpty()) {
        return;
    }
    m_running = true;
    const QList<Rename> renames = std::exchange(m_waiting, {});
    m_runner(renames.first().to.isLocal() ? renames.first().to.path : u"/"_s, [renames, self = QPointer(this)] {
        bool wasBusy = false;
        logFailure([&] {
            try {
                followRenames(renames);
            } catch (const StoreBusy &) {
                wasBusy = true;
            }
        });
        return [=] {
            if (self) {
                self->m_waiting = wasBusy ? renames + self->m_waiting : self->m_waiting;
                QTimer::singleShot(wasBusy ? lockedStoreRetryMs : 0, self, [self] {
                    self->m_running = false;
                    self->followNext();
                });
            }
        };
    });
}

QString RenameWatcher::formerNameOf(const Location &item) const
{
    const QString *name = m_formerNames.object(item.withoutAlias().toUrl());
    return name ? *name : QString();
}

}
