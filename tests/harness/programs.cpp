// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/programs.h"

#include "support/error.h"
#include "tests/harness/dolphin.h"
#include "tests/harness/harness.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDir>
#include <QPainter>
#include <QTest>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{

Program::Program(const QString &program, const QStringList &arguments, bool stock, const QStringList &prefix)
    : m_name(program)
{
    QStringList words = u"-u WAYLAND_DISPLAY -u SUDO_USER QT_QPA_PLATFORM=xcb XDG_CURRENT_DESKTOP=KDE KDE_SESSION_VERSION=6"_s.split(u' ');
    words << u"LC_ALL=C.UTF-8"_s << "QT_PLUGIN_PATH="_L1 + (stock ? QString() : buildPath(u"bin"_s)) << prefix
          << (program == "dolphin"_L1 ? dolphinProgram() : program) << arguments;
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    m_process.setStandardOutputFile(QDir::home().filePath("../"_L1 + program + ".log"_L1), QIODevice::Append);
    m_process.setWorkingDirectory(QDir::homePath());
    startChild(m_process, u"env"_s, words);
}

Program::~Program()
{
    m_process.kill();
    m_process.waitForFinished();
}

void Program::place(const QString &title, const QRect &geometry) const
{
    // While it starts, a program gives its window a size of its own.
    call(windowPath(), u"winId"_s);
    const QString steps =
        QString::asprintf("windowmove %d %d windowsize %d %d windowfocus", geometry.x(), geometry.y(), geometry.width(), geometry.height());
    const QStringList search = u"search --all --onlyvisible --pid %1 --name"_s.arg(pid()).split(u' ') << title;
    if (!eventually([&] { return QProcess::execute(u"xdotool"_s, search + steps.split(u' ')) == 0; })) {
        throw Error(m_name + " shows no window with the title "_L1 + title);
    }
}

QVariant Program::call(const QString &path, const QString &method, const QVariantList &arguments) const
{
    QDBusMessage message = QDBusMessage::createMethodCall(u"org.kde.%1-%2"_s.arg(m_name).arg(pid()), path, {}, method);
    message.setArguments(arguments);
    QDBusMessage reply = QDBusConnection::sessionBus().call(message);
    // Often, so that a benchmark can time a start with this.
    for (const QDeadlineTimer deadline(120'000); reply.type() != QDBusMessage::ReplyMessage; QTest::qWait(5)) {
        if (deadline.hasExpired() || m_process.state() != QProcess::Running) {
            throw Error(u"%1 did not answer %2: %3"_s.arg(m_name, method, reply.errorMessage()));
        }
        reply = QDBusConnection::sessionBus().call(message);
    }
    return reply.arguments().value(0);
}

bool Program::trigger(const QString &action) const
{
    const QString window = windowPath();
    if (!call(window, u"actions"_s).toStringList().contains(action)) {
        return false;
    }
    // No reply comes while the action shows a dialog.
    QDBusMessage message = QDBusMessage::createMethodCall(u"org.kde.%1-%2"_s.arg(m_name).arg(pid()), window, {}, u"activateAction"_s);
    return QDBusConnection::sessionBus().send(message << action);
}

QString Program::windowPath() const
{
    return m_name == "dolphin"_L1 ? u"/dolphin/Dolphin_1"_s : u"/%1/MainWindow_1"_s.arg(m_name);
}

qint64 Program::pid() const
{
    return m_process.processId();
}

bool Program::endsWell()
{
    return eventually([&] { return m_process.state() == QProcess::NotRunning; }) && m_process.exitStatus() == QProcess::NormalExit
        && m_process.exitCode() == 0;
}

QStringList kateArguments(const QStringList &files)
{
    return QStringList{u"--block"_s, u"--startanon"_s} + files;
}

void typeLine(const QString &line)
{
    Screen::xdotool({u"type"_s, u"--"_s, line});
    Screen::xdotool({u"key"_s, u"Return"_s});
}

int countIcon(QImage picture, const QImage &icon)
{
    int count = 0;
    for (QRect found = findIcon(picture, icon, 6); !found.isEmpty(); found = findIcon(picture, icon, 6)) {
        QPainter(&picture).fillRect(found, Qt::magenta);
        ++count;
    }
    return count;
}

}
