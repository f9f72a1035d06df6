// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "tests/harness/session.h"

#include <QVariant>

namespace Scenery::Testing
{

/// A real KDE program on a Screen and a PrivateBus, steered by the keyboard and by D-Bus. A step that cannot be taken throws Error.
class Program
{
public:
    /// It does not wait for a window. A @p stock program finds none of Scenery's plugins. @p prefix has extra NAME=value pairs.
    Program(const QString &program, const QStringList &arguments, bool stock = false, const QStringList &prefix = {});
    ~Program();

    /// Waits for the window whose title has this text, puts it there, and gives it the keyboard.
    void place(const QString &title, const QRect &geometry) const;

    /// Calls an object of the program, once it has that.
    QVariant call(const QString &path, const QString &method, const QVariantList &arguments = {}) const;
    /// One of the first main window's actions. False if there is none of that name.
    bool trigger(const QString &action) const;

    qint64 pid() const;
    /// Waits for that. True if it ends without an error.
    bool endsWell();

private:
    QString windowPath() const;

    QString m_name;
    QProcess m_process;
};

/// Kate's arguments for a window of its own that stays this process's child.
QStringList kateArguments(const QStringList &files);

/// Types a line into the window that has the keyboard.
void typeLine(const QString &line);

/// How often the icon is in the picture, as findIcon() finds it.
int countIcon(QImage picture, const QImage &icon);

}
