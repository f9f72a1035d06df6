// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/terminals/terminal.h"

#include "identity/random.h"
#include "support/files.h"
#include "support/guard.h"

#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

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

QByteArray sequence(TerminalCode code, const std::optional<QString> &value = {})
{
    return "\033]" + QByteArray::number(code) + (value ? value->toLatin1().prepend(';') : QByteArray()) + "\033\\";
}

}

Terminal::Terminal(const QDBusUnixFileDescriptor &device, bool isKonsole)
    : m_device(device)
    , m_isKonsole(isKonsole)
{
}

Terminal::~Terminal()
{
    logFailure([this] { wear({}); });
    if (!m_iconPath.isEmpty()) {
        QFile::remove(m_iconPath);
    }
}

void Terminal::wear(const Dress &dress)
{
    // A terminal that says it has room takes a few hundred bytes whole. Half a sequence would swallow the output after it.
    pollfd room{m_device.fileDescriptor(), POLLOUT, 0};
    if ((dress == m_worn && !m_forgot) || ::poll(&room, 1, 0) != 1 || room.revents != POLLOUT) {
        return;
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
    const QString path = dress.tabIcon == m_worn.tabIcon ? m_iconPath : keepIcon(dress.tabIcon);
    if (path != m_iconPath || (m_forgot && !path.isEmpty())) {
        output += sequence(SetTabIcon, path.isEmpty() ? QString(noTabIcon) : path);
    }
    if (const QString old = std::exchange(m_iconPath, path); !old.isEmpty() && old != path) {
        QFile::remove(old);
    }
    if (::write(m_device.fileDescriptor(), output.constData(), output.size()) == output.size()) {
        m_worn = dress;
        m_forgot = false;
    }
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
