// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

namespace Scenery::Testing
{

struct ShellOptions {
    /// NAME=value pairs. The default is what a Konsole with a dark scheme sets.
    QByteArrayList variables = {"TERM=xterm-256color", "KONSOLE_DBUS_SESSION=/Sessions/1", "COLORFGBG=15;0"};
    /// Whether the start-up file has the hook, and the options of `scenery shell` for it.
    bool hooked = true;
    QByteArrayList hookOptions = {};
    /// What the start-up file has just before the hook, and a hook to take in place of the command's.
    QByteArray before = {};
    QByteArray hook = {};
};

/// A real interactive bash, zsh or fish, on a pseudo-terminal whose other end this reads. What does not answer throws Error.
class ShellSession
{
public:
    /// Returns at the first prompt, in the home folder.
    explicit ShellSession(const QString &shell, const ShellOptions &options = {});
    ~ShellSession();

    /// Types the line, waits for the next prompt, and returns the exit status that the prompt sees.
    int run(const QByteArray &line);
    /// The command that starts another shell like this one.
    QByteArray command() const;
    /// Types a line that ends the shell. True if that then ends without an error.
    bool exit();

    /// As Ctrl+S and Ctrl+Q do.
    void holdOutput(bool held);

    /// All that the terminal has been sent.
    QByteArray output();
    /// The value of the last operating system command with this code, or null if there was none.
    QByteArray last(int code);
    /// Waits until that is so.
    bool comesToShow(int code, const QByteArray &value);

private:
    int awaitPrompt();
    void receive(int timeoutMs);

    QTemporaryDir m_folder;
    QStringList m_command;
    QFile m_terminal;
    /// Held open, so that the terminal outlasts the shell.
    QFile m_device;
    QProcess m_process;
    QByteArray m_output;
    qsizetype m_lastPrompt = 0;
    qsizetype m_answers = 0;
};

}
