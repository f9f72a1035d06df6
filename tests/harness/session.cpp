// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/session.h"

#include "support/error.h"
#include "support/files.h"
#include "tests/harness/harness.h"

#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDeadlineTimer>
#include <QStandardPaths>
#include <QTest>
#include <QtEndian>

#include <csignal>

#include <sys/prctl.h>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{
namespace
{

constexpr int timeoutMs = 90'000;
constexpr auto serviceName = "org.kde.scenery"_L1;

QByteArray firstLine(QProcess &process)
{
    while (!process.canReadLine()) {
        if (!process.waitForReadyRead(timeoutMs)) {
            throw Error(process.program() + " did not start: "_L1 + QString::fromUtf8(process.readAllStandardError()));
        }
    }
    return process.readLine().trimmed();
}

}

bool eventually(const std::function<bool()> &condition)
{
    const QDeadlineTimer deadline(qEnvironmentVariableIsSet("SCENERY_IMPATIENT") ? timeoutMs / 6 : timeoutMs);
    for (int pause = 2; !condition(); pause = std::min(2 * pause, 200)) {
        if (deadline.hasExpired()) {
            return false;
        }
        QTest::qWait(pause);
    }
    return true;
}

void startChild(QProcess &process, const QString &program, const QStringList &arguments)
{
    process.setChildProcessModifier([] { ::prctl(PR_SET_PDEATHSIG, SIGKILL); });
    process.start(program, arguments);
    if (!process.waitForStarted(timeoutMs)) {
        throw Error("cannot start "_L1 + program + ": "_L1 + process.errorString());
    }
}

void stopChild(QProcess &process)
{
    process.terminate();
    if (process.state() != QProcess::NotRunning && !process.waitForFinished(10'000)) {
        process.kill();
        process.waitForFinished();
    }
}

PrivateBus::PrivateBus()
{
    const QString config = uR"(<busconfig><type>session</type><listen>unix:dir=%1</listen><servicedir>%2</servicedir>
        <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
        <limit name="max_replies_per_connection">50000</limit><limit name="max_match_rules_per_connection">50000</limit></busconfig>)"_s;
    writeFile(m_folder.filePath(u"bus.conf"_s),
              config.arg(m_folder.path(), buildPath(u"share/dbus-1/services"_s).toHtmlEscaped()).toUtf8());
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", "disabled:");
    startChild(m_daemon, u"dbus-daemon"_s, {u"--nofork"_s, u"--print-address"_s, "--config-file="_L1 + m_folder.filePath(u"bus.conf"_s)});
    qputenv("DBUS_SESSION_BUS_ADDRESS", firstLine(m_daemon));
}

PrivateBus::~PrivateBus()
{
    killService();
    stopChild(m_daemon);
}

qint64 PrivateBus::servicePid()
{
    const QDBusConnection bus = QDBusConnection::sessionBus();
    return bus.isConnected() ? bus.interface()->servicePid(serviceName).value() : 0;
}

qint64 PrivateBus::startService()
{
    QDBusConnection::sessionBus().interface()->startService(serviceName);
    const qint64 pid = servicePid();
    if (pid == 0) {
        throw Error(u"the service did not start"_s);
    }
    return pid;
}

void PrivateBus::killService()
{
    if (const qint64 pid = servicePid()) {
        ::kill(static_cast<pid_t>(pid), SIGKILL);
        eventually([&] { return servicePid() != pid; });
    }
}

Screen::Screen(QSize size)
{
    const QString mode = u"%1x%2x24"_s.arg(size.width()).arg(size.height());
    const QStringList options = u"-displayfd 1 -nolisten tcp -nocursor -noreset -dpi 96 -screen 0"_s.split(u' ');
    // The server runs none of our code, and does not start with ThreadSanitizer's runtime preloaded.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove(u"LD_PRELOAD"_s);
    m_server.setProcessEnvironment(environment);
    startChild(m_server, u"Xvfb"_s, options + QStringList{mode, u"-fbdir"_s, m_folder.path()});
    qputenv("DISPLAY", firstLine(m_server).prepend(':'));
    xdotool({u"mousemove"_s, u"0"_s, u"0"_s});
}

Screen::~Screen()
{
    stopChild(m_server);
}

QImage Screen::grab() const
{
    // The server keeps its pixels in this file, in the format of xwd: big-endian words, a color table, and the rows.
    QFile file(m_folder.filePath(u"Xvfb_screen0"_s));
    const uchar *bytes = file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr;
    if (!bytes) {
        throw Error(u"cannot read the screen"_s);
    }
    enum Word { HeaderSize = 0, Width = 4, Height = 5, BytesPerLine = 12, Colors = 19 };
    const auto word = [&](Word index) { return qFromBigEndian<qint32>(bytes + 4 * index); };
    QImage image =
        QImage(bytes + word(HeaderSize) + 12 * word(Colors), word(Width), word(Height), word(BytesPerLine), QImage::Format_RGB32).copy();
    for (QRgb &pixel : std::span(reinterpret_cast<QRgb *>(image.bits()), image.sizeInBytes() / 4)) {
        pixel |= 0xFF000000;
    }
    return image;
}

void Screen::xdotool(const QStringList &arguments)
{
    if (QProcess::execute(u"xdotool"_s, arguments) != 0) {
        throw Error("xdotool failed: "_L1 + arguments.join(u' '));
    }
}

void applyColorScheme(bool dark, const QString &iconTheme)
{
    const QString name = dark ? u"BreezeDark"_s : u"BreezeLight"_s;
    const QByteArray colors =
        readFile(QStandardPaths::locate(QStandardPaths::GenericDataLocation, "color-schemes/"_L1 + name + ".colors"_L1), 1 << 20);
    const QString rest = u"\n[General]\nColorScheme=%1\n[Icons]\nTheme=%2\n"_s.arg(name,
                                                                                   !iconTheme.isEmpty() ? iconTheme
                                                                                       : dark           ? u"breeze-dark"_s
                                                                                                        : u"breeze"_s);
    writeFile(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/kdeglobals"_L1,
              QByteArray(colors + rest.toUtf8()));
    QDBusMessage paletteChanged = QDBusMessage::createSignal(u"/KGlobalSettings"_s, u"org.kde.KGlobalSettings"_s, u"notifyChange"_s);
    QDBusConnection::sessionBus().send(paletteChanged << 0 << 0);
    if (!iconTheme.isEmpty()) {
        QDBusConnection::sessionBus().send(QDBusMessage::createSignal(u"/KIconLoader"_s, u"org.kde.KIconLoader"_s, u"iconChanged"_s) << 0);
    }
}

QRect findIcon(const QImage &picture, const QImage &icon, int tolerance)
{
    QList<std::pair<QPoint, QRgb>> opaque;
    for (int index = 0; index < icon.width() * icon.height(); ++index) {
        const QPoint at(index % icon.width(), index / icon.width());
        if (qAlpha(icon.pixel(at)) == 255) {
            opaque.append({at, icon.pixel(at)});
        }
    }
    if (opaque.size() < icon.width() * icon.height() / 20) {
        throw Error(u"the icon has too few opaque pixels to be found"_s);
    }
    for (int y = 0; y + icon.height() <= picture.height(); ++y) {
        for (int x = 0; x + icon.width() <= picture.width(); ++x) {
            const auto matches = [&](const std::pair<QPoint, QRgb> &wanted) {
                const QRgb seen = reinterpret_cast<const QRgb *>(picture.constScanLine(y + wanted.first.y()))[x + wanted.first.x()];
                const auto near = [&](int (*channel)(QRgb)) { return std::abs(channel(seen) - channel(wanted.second)) <= tolerance; };
                return near(qRed) && near(qGreen) && near(qBlue);
            };
            if (std::ranges::all_of(opaque, matches)) {
                return {{x, y}, icon.size()};
            }
        }
    }
    return {};
}

}
