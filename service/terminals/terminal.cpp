// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/terminals/terminal.h"

#include "identity/random.h"
#include "support/files.h"
#include "support/guard.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QThread>

#include <poll.h>
#include <unistd.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Operating system commands. Those from 32 to 50 are Konsole's own.
enum TerminalCode { SetBackground = 11, SetTabIcon = 32, SetTabColor = 34, ChangeProfile = 50, ResetBackground = 111 };

/// Konsole has no reset for these two, but it draws nothing for a transparent color, and for its own icon.
constexpr auto noTabColor = "#00000000"_L1;
constexpr auto noTabIcon = "utilities-terminal"_L1;

/// How long the last words to a terminal wait for another program's to end.
constexpr std::chrono::milliseconds partingPatience(200);

QByteArray sequence(TerminalCode code, const std::optional<QString> &value = {})
{
    return "\033]" + QByteArray::number(code) + (value ? value->toLatin1().prepend(';') : QByteArray()) + "\033\\";
}

}

Terminal::Terminal(const QDBusUnixFileDescriptor &device, bool isKonsole)
    : m_device(device)
    , m_isKonsole(isKonsole)
    , m_room(m_device.fileDescriptor(), QSocketNotifier::Write)
{
    m_room.setEnabled(false);
    QObject::connect(&m_room, &QSocketNotifier::activated, &m_room, [this] { wear(m_wanted); });
}

Terminal::~Terminal()
{
    m_wanted = {};
    logFailure([this] {
        for (const QDeadlineTimer deadline(partingPatience); send() == Delivery::OtherWriter && !deadline.hasExpired();) {
            QThread::msleep(1);
        }
    });
    if (!m_iconPath.isEmpty()) {
        QFile::remove(m_iconPath);
    }
}

void Terminal::wear(const Dress &dress)
{
    m_wanted = dress;
    m_room.setEnabled(send() != Delivery::Done);
}

/// A terminal that is gone counts as done.
Terminal::Delivery Terminal::send()
{
    const Dress &dress = m_wanted;
    const bool hasItsIcon = m_iconPath == m_wornIconPath;
    if (dress == m_worn && hasItsIcon && !m_forgot) {
        return Delivery::Done;
    }
    // A terminal that says it has room takes a few hundred bytes whole. Half a sequence would swallow the output after it.
    pollfd room{m_device.fileDescriptor(), POLLOUT, 0};
    if (::poll(&room, 1, 0) != 1 || room.revents != POLLOUT) {
        return room.revents == 0 ? Delivery::NoRoom : Delivery::Done;
    }
    QByteArray output;
    if (dress.tabColor != m_worn.tabColor || (m_forgot && dress.tabColor)) {
        output += sequence(SetTabColor, dress.tabColor ? colorName(*dress.tabColor) : QString(noTabColor));
    }
    if (dress.background && (m_forgot || dress.background != m_worn.background)) {
        output += sequence(SetBackground, colorName(*dress.background));
    } else if (!dress.background && m_worn.background) {
        // Konsole does not know the reset, but takes up its profile's colors again after a change that names no property.
        output += m_isKonsole ? sequence(ChangeProfile, u"nothing"_s) : sequence(ResetBackground);
    }
    const QString path = dress.tabIcon == m_worn.tabIcon && hasItsIcon ? m_iconPath : keepIcon(dress.tabIcon);
    if (path != m_wornIconPath || (m_forgot && !path.isEmpty())) {
        output += sequence(SetTabIcon, path.isEmpty() ? QString(noTabIcon) : path);
    }
    if (const QString old = std::exchange(m_iconPath, path); !old.isEmpty() && old != path) {
        QFile::remove(old);
    }
    const ssize_t written = ::write(m_device.fileDescriptor(), output.constData(), output.size());
    if (written == output.size()) {
        m_worn = dress;
        m_wornIconPath = path;
        m_forgot = false;
    }
    // The kernel lets one program write at a time, and refuses the others although there is room.
    return written < 0 && errno == EAGAIN ? Delivery::OtherWriter : Delivery::Done;
}

void Terminal::forget()
{
    m_forgot = true;
}

/// Konsole takes an icon by its path, and reads it again only when the path changes. The ending picks our icon engine.
/// Empty if there is no safe place.
QString Terminal::keepIcon(const QByteArray &png) const
{
    static const QRegularExpression plainPath(QRegularExpression::anchoredPattern(u"/[A-Za-z0-9/._-]{1,120}"_s));
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::RuntimeLocation) + "/scenery-tabs"_L1;
    QString kept;
    if (!png.isEmpty() && plainPath.match(folder).hasMatch()) {
        logFailure([&] {
            const QString path = u"%1/%2-%3.scenerytab"_s.arg(folder).arg(m_device.fileDescriptor()).arg(hash(png.toStdString()), 0, 16);
            QDir().mkdir(folder);
            writeFile(path, png, Durability::IfReplacing);
            kept = path;
        });
    }
    return kept;
}

}
