// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>
#include <QProcess>
#include <QTemporaryDir>

#include <functional>

// The parts of a desktop session. Make a Profile first. What cannot be started throws Error.

namespace Scenery::Testing
{

/// Runs the event loop until the condition holds, for as long as a loaded machine may need.
bool eventually(const std::function<bool()> &condition);

/// Starts a helper that dies with this process, even if this one crashes.
void startChild(QProcess &process, const QString &program, const QStringList &arguments);
void stopChild(QProcess &process);

/**
 * A session bus that can start Scenery's service and nothing else. It becomes the session bus of this process and its
 * children. Qt connects to the session bus only once, so a test program can have only one.
 */
class PrivateBus
{
public:
    PrivateBus();
    ~PrivateBus();

    /// 0 if the service is not running.
    static qint64 servicePid();
    static qint64 startService();
    /// With SIGKILL. It returns when the bus has noticed.
    static void killService();

private:
    QTemporaryDir m_folder;
    QProcess m_daemon;
};

/// An X server without a window manager, which becomes the display of this process's children.
class Screen
{
public:
    explicit Screen(QSize size = {1280, 800});
    ~Screen();

    QImage grab() const;
    /// Real input, as in xdotool({"key", "F2"}).
    static void xdotool(const QStringList &arguments);

private:
    QTemporaryDir m_folder;
    QProcess m_server;
};

/// Makes Breeze Light or Breeze Dark the user's color scheme, and tells running applications as System Settings does.
/// The icon theme is the scheme's own, unless one is named.
void applyColorScheme(bool dark, const QString &iconTheme = {});

/// Where the opaque pixels of @p icon are in @p picture, each channel within the tolerance. Empty if they are nowhere.
QRect findIcon(const QImage &picture, const QImage &icon, int tolerance);

}
