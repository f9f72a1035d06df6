// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/choices/changewatcher.h"
#include "profile/choices/renamewatcher.h"
#include "service/backdropsadaptor.h"
#include "service/iconsadaptor.h"
#include "service/protocol.h"
#include "service/service.h"
#include "service/terminalsadaptor.h"
#include "service/tilemaker.h"
#include "support/threads.h"
#include "support/version.h"

#include <KLocalizedString>
#include <QCommandLineParser>
#include <QDBusConnection>
#include <QDBusError>
#include <QGuiApplication>
#include <QThread>
#include <QThreadPool>

using namespace Qt::StringLiterals;

namespace
{

// Longer than a pause in browsing, since a GPU context takes a moment to make.
constexpr int defaultIdleSeconds = 120;
constexpr int mostIdleSeconds = 24 * 3600;

int fail(int status, const QString &message)
{
    std::fprintf(stderr, "sceneryd: %s\n", qUtf8Printable(message));
    return status;
}

}

int main(int argc, char **argv)
{
    using namespace Scenery;

    // A type mark comes from the icon theme, whose pictures may hold text. That needs fonts, but no display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    QGuiApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(QStringLiteral(SCENERY_VERSION_STRING));

    QCommandLineParser parser;
    parser.setApplicationDescription(i18n("Provides Scenery's backdrops, icons and colors. D-Bus starts it when it is needed."));
    const QCommandLineOption idle(u"idle"_s, i18n("Leave after this many seconds without a call."), u"SECONDS"_s,
                                  QString::number(defaultIdleSeconds));
    parser.addOption(idle);
    parser.addHelpOption();
    parser.addVersionOption();
    if (!parser.parse(QCoreApplication::arguments())) {
        return fail(2, parser.errorText());
    }
    parser.process(application);
    const int idleSeconds = parser.value(idle).toInt();
    if (idleSeconds < 1 || idleSeconds > mostIdleSeconds) {
        return fail(2, i18n("--idle must be a whole number from 1 to %1", mostIdleSeconds));
    }

    QDBusConnection bus = QDBusConnection::sessionBus();
    if (!bus.isConnected()) {
        return fail(1, i18n("there is no session bus: %1", bus.lastError().message()));
    }
    TileMaker maker;
    maker.trimCache();
    Service service{std::chrono::seconds(idleSeconds), maker};
    new BackdropsAdaptor(&service);
    new IconsAdaptor(&service);
    new TerminalsAdaptor(&service);
    QObject::connect(&service, &Dispatcher::idle, &maker, [&](bool needed) { needed ? maker.rest() : QCoreApplication::quit(); });

    ChangeWatcher watcher;
    QObject::connect(&watcher, &ChangeWatcher::changed, &service, &Dispatcher::Changed);
    QObject::connect(&watcher, &ChangeWatcher::changed, &maker, &TileMaker::trimCache);
    watcher.start();
    std::atomic<int> renaming = 0;
    service.stayWhile([&] { return renaming > 0; });
    const RenameWatcher renames([&](const QString &, const std::function<std::function<void()>()> &work) {
        ++renaming;
        QThreadPool::globalInstance()->start([&, work] {
            postTo(&application, work());
            --renaming;
        });
    });

    QThread reception;
    service.moveToThread(&reception);
    reception.start();
    bus.registerObject(Bus::servicePath, &service);
    if (!bus.registerService(Bus::serviceName)) {
        std::_Exit(fail(1, i18n("the service is already running")));
    }
    bus.connect({}, u"/org/freedesktop/DBus/Local"_s, u"org.freedesktop.DBus.Local"_s, u"Disconnected"_s, &application, SLOT(quit()));
    const int status = QCoreApplication::exec();
    bus.unregisterService(Bus::serviceName);
    // A thread may hang in a dead mount for good. All that matters is on the disk, so nothing needs tearing down.
    std::_Exit(status);
}
