// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/plasma.h"

#include "support/error.h"
#include "support/files.h"
#include "tests/harness/harness.h"

#include <QDBusConnectionInterface>
#include <QDBusMessage>
#include <QDir>

#include <csignal>

#include <unistd.h>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{
namespace
{

QString plasmaLog()
{
    return QDir::home().filePath(u"../plasma.log"_s);
}

}

PlasmaSession::PlasmaSession()
{
    const QString noted = qEnvironmentVariable("XDG_RUNTIME_DIR") + "/session.env"_L1;
    QFile::remove(noted);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(u"QT_PLUGIN_PATH"_s, buildPath(u"probe"_s) + u':' + buildPath(u"bin"_s));
    environment.insert(u"LC_ALL"_s, u"C.UTF-8"_s);
    m_session.setProcessEnvironment(environment);
    m_session.setProcessChannelMode(QProcess::MergedChannels);
    m_session.setStandardOutputFile(plasmaLog(), QIODevice::Append);
    m_session.setUnixProcessParameters(QProcess::UnixProcessFlag::CreateNewSession);
    m_session.start(sourcePath(u"scripts/plasma-session"_s), {buildPath({}), u"%1x%2"_s.arg(size.width()).arg(size.height())});
    m_session.waitForStarted();
    eventually([&] { return QFile::exists(noted) || m_session.state() != QProcess::Running; });
    if (!QFile::exists(noted)) {
        throw Error("Plasma did not start: "_L1 + QString::fromUtf8(readFile(plasmaLog(), 64 << 20).right(2000)));
    }
    for (const QString &pair : QString::fromUtf8(readFile(noted, 1 << 20)).split(QChar::Null, Qt::SkipEmptyParts)) {
        m_environment.insert(pair.section(u'=', 0, 0), pair.section(u'=', 1));
    }
}

PlasmaSession::~PlasmaSession()
{
    // The shell leaves the session's group of processes.
    const auto shell = static_cast<pid_t>(shellPid());
    QDBusConnection::disconnectFromBus(bus().name());
    const pid_t group = -static_cast<pid_t>(m_session.processId());
    for (const pid_t process : {shell, group}) {
        if (process != 0) {
            ::kill(process, SIGKILL);
        }
    }
    m_session.waitForFinished();
    eventually([&] { return ::kill(group, 0) != 0; }); // The next session needs the compositor's socket.
}

QDBusConnection PlasmaSession::bus() const
{
    const QString address = variable(u"DBUS_SESSION_BUS_ADDRESS"_s);
    return QDBusConnection::connectToBus(address, address);
}

std::shared_ptr<QProcess> PlasmaSession::start(const QStringList &words) const
{
    const std::shared_ptr<QProcess> process(new QProcess, [](QProcess *ending) {
        ending->kill();
        ending->waitForFinished();
        delete ending;
    });
    process->setProcessEnvironment(m_environment);
    process->setStandardErrorFile(plasmaLog(), QIODevice::Append);
    startChild(*process, u"env"_s, words);
    return process;
}

void PlasmaSession::run(const QStringList &words) const
{
    const auto process = start(words);
    if (!eventually([&] { return process->state() == QProcess::NotRunning; }) || process->exitCode() != 0) {
        throw Error(words.join(u' ') + " failed"_L1);
    }
}

QVariant PlasmaSession::probe(const QProcess &dolphin, const QString &method, const QVariantList &arguments) const
{
    QDBusMessage call = QDBusMessage::createMethodCall(u"org.kde.dolphin-%1"_s.arg(dolphin.processId()), u"/probe"_s, {}, method);
    call.setArguments(arguments);
    QDBusMessage reply;
    if (!eventually([&] { return (reply = bus().call(call)).type() == QDBusMessage::ReplyMessage; })) {
        throw Error(u"Dolphin did not answer %1: %2"_s.arg(method, reply.errorMessage()));
    }
    return reply.arguments().value(0);
}

QString PlasmaSession::variable(const QString &name) const
{
    return m_environment.value(name);
}

qint64 PlasmaSession::shellPid() const
{
    return bus().isConnected() ? bus().interface()->servicePid(u"org.kde.plasmashell"_s).value() : 0;
}

void PlasmaSession::setScale(double scale) const
{
    run({u"kscreen-doctor"_s, u"output.1.scale.%1"_s.arg(scale)});
}

void PlasmaSession::setDark(bool dark) const
{
    run({u"plasma-apply-lookandfeel"_s, u"-a"_s, dark ? u"org.kde.breezedark.desktop"_s : u"org.kde.breeze.desktop"_s});
}

}
