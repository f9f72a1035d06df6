// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/dolphin.h"

#include "support/error.h"
#include "support/files.h"
#include "tests/harness/harness.h"

#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDir>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{
namespace
{

constexpr int callTimeoutMs = 120'000;

QString busName(qint64 pid)
{
    return "org.kde.dolphin-"_L1 + QString::number(pid);
}

}

QString dolphinProgram()
{
    return qEnvironmentVariable("SCENERY_DOLPHIN", u"dolphin"_s);
}

void resetDolphinSettings()
{
    QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/dolphin"_L1).removeRecursively();
    writeFile(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/dolphinrc"_L1,
              "[General]\nRememberOpenedTabs=false\nConfirmClosingMultipleTabs=false\n"
              "[PreviewSettings]\nPlugins=imagethumbnail,jpegthumbnail,gsthumbnail,sceneryfiles,sceneryfolders\n");
}

Dolphin::Dolphin(const Screen &screen, const QString &folder, const DolphinOptions &options)
    : m_screen(screen)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove(u"WAYLAND_DISPLAY"_s);
    environment.insert(u"QT_PLUGIN_PATH"_s, buildPath(u"probe"_s) + (options.stock ? QString() : QString(u':' + buildPath(u"bin"_s))));
    const QStringList desktop = {u"QT_QPA_PLATFORM=xcb"_s, u"XDG_CURRENT_DESKTOP=KDE"_s, u"KDE_SESSION_VERSION=6"_s, u"LC_ALL=C.UTF-8"_s};
    for (const QString &variable : desktop + options.variables) {
        environment.insert(variable.section(u'=', 0, 0), variable.section(u'=', 1));
    }
    m_process.setProcessEnvironment(environment);
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    m_process.setStandardOutputFile(QDir::home().filePath(u"../dolphin.log"_s), QIODevice::Append);
    startChild(m_process, dolphinProgram(), {u"--new-window"_s, folder});

    eventually([&] {
        return m_process.state() != QProcess::Running
            || QDBusConnection::sessionBus().interface()->isServiceRegistered(busName(pid())).value();
    });
    if (!eventually([&] { return probe(u"FirstPaintTime"_s).toLongLong() != 0; })) {
        throw Error(u"Dolphin shows no view"_s);
    }
    const QRect &rect = options.geometry;
    probe(u"Place"_s, {rect.x(), rect.y(), rect.width(), rect.height()});
}

Dolphin::~Dolphin()
{
    m_process.kill();
    m_process.waitForFinished();
}

void Dolphin::go(const QString &folder) const
{
    probe(u"Go"_s, {folder});
}

void Dolphin::trigger(const QString &action) const
{
    if (!probe(u"Trigger"_s, {action}).toBool()) {
        throw Error("Dolphin has no action "_L1 + action);
    }
}

void Dolphin::pickFromMenu(const QString &action) const
{
    if (!eventually([&] { return probe(u"Pick"_s, {action}).toBool(); })) {
        throw Error("no open menu has the action "_L1 + action);
    }
}

bool Dolphin::quit()
{
    probe(u"Close"_s);
    return m_process.waitForFinished(callTimeoutMs) && m_process.exitStatus() == QProcess::NormalExit && m_process.exitCode() == 0;
}

bool Dolphin::isAlive()
{
    return m_process.state() == QProcess::Running && !m_process.waitForFinished(5000);
}

QRect Dolphin::paneRect(int pane) const
{
    const QStringList numbers = probe(u"PaneRects"_s).toStringList().value(pane).split(u' ');
    return {numbers.value(0).toInt(), numbers.value(1).toInt(), numbers.value(2).toInt(), numbers.value(3).toInt()};
}

QImage Dolphin::grabPane(int pane) const
{
    const QRect rect = paneRect(pane);
    return rect.isEmpty() ? QImage() : m_screen.grab().copy(rect);
}

qint64 Dolphin::pid() const
{
    return m_process.processId();
}

int Dolphin::threadCount(const QByteArray &name) const
{
    const QDir threads(u"/proc/%1/task"_s.arg(pid()));
    return static_cast<int>(std::ranges::count_if(listFolder(threads.path()), [&](const QString &thread) {
        QFile file(threads.filePath(thread + "/comm"_L1));
        return file.open(QIODevice::ReadOnly) && file.readAll().startsWith(name);
    }));
}

QList<Dolphin::Item> Dolphin::itemsInSight() const
{
    QList<Item> items;
    for (const QString &line : probe(u"ItemsInSight"_s).toStringList()) {
        const auto number = [&](int index) { return line.section(u' ', index, index).toInt(); };
        items.append({{number(0), number(1), number(2), number(3)}, number(4), line.section(u' ', 5)});
    }
    return items;
}

double Dolphin::ownMegabytes() const
{
    const QString status = QString::fromUtf8(readFile(u"/proc/%1/status"_s.arg(pid()), 1 << 20));
    return status.section("RssAnon:"_L1, 1).section("kB"_L1, 0, 0).toDouble() * 1024 / 1e6;
}

QVariant Dolphin::probe(const QString &method, const QVariantList &arguments) const
{
    QDBusMessage call = QDBusMessage::createMethodCall(busName(pid()), u"/probe"_s, {}, method);
    call.setArguments(arguments);
    QDBusMessage reply;
    // Dolphin takes its name before it makes the view that loads the probe.
    eventually([&] {
        reply = QDBusConnection::sessionBus().call(call, QDBus::Block, callTimeoutMs);
        return QDBusError(reply).type() != QDBusError::UnknownObject;
    });
    if (reply.type() != QDBusMessage::ReplyMessage) {
        const QByteArray log = readFile(QDir::home().filePath(u"../dolphin.log"_s), 64 << 20).right(2000);
        throw Error(u"Dolphin did not answer %1: %2\n%3"_s.arg(method, reply.errorMessage(), QString::fromUtf8(log)));
    }
    return reply.arguments().value(0);
}

}
