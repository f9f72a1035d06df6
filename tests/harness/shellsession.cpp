// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/shellsession.h"

#include "support/error.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/session.h"

#include <QDeadlineTimer>
#include <QDir>

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{
namespace
{

/// Each prompt prints this, with the exit status and a ">".
constexpr QByteArrayView promptMark = "<ready ";

QByteArray startUpFile(const QString &shell, const QByteArray &hook)
{
    if (shell == "fish"_L1) {
        return hook
            + "function mark --on-event fish_prompt; printf '<ready %s>' $status; end\nfunction fish_prompt; end\nset fish_greeting\n";
    }
    const QByteArray mark = "set -u\nPS1=\nmark() { printf '<ready %s>' $?; }\n";
    return shell == "zsh"_L1 ? QByteArray(mark + hook + "precmd_functions+=(mark)\n") : QByteArray(mark + "PROMPT_COMMAND=mark\n" + hook);
}

}

ShellSession::ShellSession(const QString &shell, const ShellOptions &options)
{
    const Outcome hook = options.hooked ? scenery(QByteArrayList{"shell", shell.toUtf8()} + options.hookOptions) : Outcome{0, {}, {}};
    const QString file = m_folder.filePath(u".zshrc"_s);
    writeFile(file, startUpFile(shell, options.before + (options.hook.isEmpty() ? hook.out : options.hook)), Durability::IfReplacing);
    const QString arguments = shell == "bash"_L1 ? u"--rcfile %1"_s.arg(file) : shell == "zsh"_L1 ? u"-d"_s : u"--no-config"_s;
    m_command =
        QStringList{shell} + arguments.split(u' ') + (shell == "fish"_L1 ? QStringList{u"-C"_s, "source "_L1 + file} : QStringList());

    constexpr int flags = O_RDWR | O_NOCTTY | O_CLOEXEC;
    const int terminal = ::posix_openpt(flags);
    const int device = terminal >= 0 && ::unlockpt(terminal) == 0 ? ::open(::ptsname(terminal), flags) : -1;
    const winsize size{.ws_row = 50, .ws_col = 500, .ws_xpixel = 0, .ws_ypixel = 0};
    if (hook.status != 0 || device < 0 || ::ioctl(device, TIOCSWINSZ, &size) != 0
        || !m_terminal.open(terminal, QIODevice::WriteOnly | QIODevice::Unbuffered, QFile::AutoCloseHandle)
        || !m_device.open(device, QIODevice::WriteOnly, QFile::AutoCloseHandle)) {
        throw Error("there is no hook or no pseudo-terminal: "_L1 + QString::fromUtf8(hook.err));
    }

    // Not the variables of the terminal in which the tests run.
    QStringList words = {u"-i"_s, u"LC_ALL=C.UTF-8"_s, "ZDOTDIR="_L1 + m_folder.path()};
    for (const char *name : {"PATH", "HOME", "DBUS_SESSION_BUS_ADDRESS", "XDG_RUNTIME_DIR"}) {
        words.append(QLatin1StringView(name) + u'=' + qEnvironmentVariable(name));
    }
    std::ranges::transform(options.variables, std::back_inserter(words), [](const QByteArray &each) { return QString::fromUtf8(each); });
    m_process.setWorkingDirectory(QDir::homePath());
    m_process.setChildProcessModifier([device] {
        ::setsid();
        ::ioctl(device, TIOCSCTTY, 0);
        for (const int standard : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
            ::dup2(device, standard);
        }
    });
    m_process.start(u"env"_s, words + m_command);
    m_process.waitForStarted();
    awaitPrompt();
}

ShellSession::~ShellSession()
{
    m_process.kill();
    m_process.waitForFinished();
}

int ShellSession::run(const QByteArray &line)
{
    m_terminal.write(line + '\r');
    return awaitPrompt();
}

QByteArray ShellSession::command() const
{
    return "'" + m_command.join("' '"_L1).toUtf8() + "'";
}

bool ShellSession::exit()
{
    m_terminal.write("exit 0\r");
    return eventually([&] {
               receive(0);
               return m_process.state() == QProcess::NotRunning;
           })
        && m_process.exitStatus() == QProcess::NormalExit && m_process.exitCode() == 0;
}

void ShellSession::holdOutput(bool held)
{
    ::tcflow(m_device.handle(), held ? TCOOFF : TCOON);
}

QByteArray ShellSession::output()
{
    receive(0);
    return m_output;
}

QByteArray ShellSession::last(int code)
{
    const QByteArray start = "\033]" + QByteArray::number(code) + ';';
    // fish asks for the background's color with the code that sets it.
    const QByteArray commands = output().replace(QByteArray(start + '?'), QByteArray());
    const qsizetype found = commands.lastIndexOf(start);
    if (found < 0) {
        return {};
    }
    const QByteArray rest = commands.mid(found + start.size());
    return rest.first(std::max<qsizetype>(rest.indexOf("\033\\"), 0));
}

bool ShellSession::comesToShow(int code, const QByteArray &value)
{
    return eventually([&] { return !last(code).isNull() && last(code) == value; });
}

int ShellSession::awaitPrompt()
{
    for (const QDeadlineTimer deadline(90'000); !deadline.hasExpired(); receive(100)) {
        const qsizetype start = m_output.indexOf(promptMark, m_lastPrompt);
        if (const qsizetype end = start < 0 ? -1 : m_output.indexOf('>', start); end > 0) {
            m_lastPrompt = end;
            return m_output.first(end).sliced(start + promptMark.size()).toInt();
        }
    }
    throw Error("the shell shows no prompt: "_L1 + QString::fromUtf8(m_output.right(500).toPercentEncoding(" /:")));
}

void ShellSession::receive(int timeoutMs)
{
    std::array<char, 4096> buffer;
    for (pollfd input{m_terminal.handle(), POLLIN, 0}; ::poll(&input, 1, std::exchange(timeoutMs, 0)) == 1;) {
        const ssize_t count = ::read(input.fd, buffer.data(), buffer.size());
        if (count <= 0) {
            break;
        }
        m_output.append(buffer.data(), count);
    }
    // fish asks what the terminal is, and waits to hear.
    for (const qsizetype questions = m_output.count("\033[0c") + m_output.count("\033[c"); m_answers < questions; ++m_answers) {
        m_terminal.write("\033[?62c");
    }
}

}
