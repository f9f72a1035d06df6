// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/terminals/shell.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QFile>

#include <filesystem>

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace Scenery
{
namespace
{

std::string procPath(pid_t process, const char *entry)
{
    return "/proc/" + std::to_string(process) + '/' + entry;
}

std::string linkTarget(const std::string &path)
{
    std::error_code error;
    return std::filesystem::read_symlink(path, error).native();
}

struct ProcessStatus {
    pid_t parent = 0;
    dev_t terminal = 0;
};

/// Both are 0 if the process has ended.
ProcessStatus statusOf(pid_t process)
{
    QFile file(QString::fromStdString(procPath(process, "stat")));
    const QByteArray status = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    // The program's name, in parentheses, may hold anything. Then come the state, the parent, the group and the session.
    const QByteArrayList fields = status.mid(status.lastIndexOf(')') + 2).split(' ');
    return {fields.value(1).toInt(), static_cast<uint>(fields.value(4).toInt())};
}

dev_t outerTerminalOf(ProcessStatus process)
{
    const dev_t own = process.terminal;
    while (process.parent != 0 && process.terminal == own) {
        process = statusOf(process.parent);
    }
    return process.terminal == own ? 0 : process.terminal;
}

}

Shell findShell(pid_t shell, pid_t caller)
{
    Shell found{.pid = shell};
    found.process.giveFileDescriptor(static_cast<int>(::syscall(SYS_pidfd_open, shell, 0)));
    if (!found.process.isValid()) {
        throw UsageError(i18n("cannot follow the shell: %1", qt_error_string(errno)));
    }
    // Only a pseudo-terminal is opened. Opening anything else could hang, or have an effect.
    if (const std::string input = procPath(caller, "fd/0"); linkTarget(input).starts_with("/dev/pts/")) {
        found.terminal.giveFileDescriptor(::open(input.c_str(), O_WRONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC));
    }
    struct stat status = {};
    const ProcessStatus process = statusOf(shell);
    found.device = process.terminal;
    found.outerDevice = outerTerminalOf(process);
    if (::fstat(found.terminal.fileDescriptor(), &status) != 0 || !S_ISCHR(status.st_mode) || status.st_rdev != found.device) {
        throw UsageError(i18n("the caller's standard input must be the shell's terminal"));
    }
    return found;
}

std::optional<Location> workingFolderOf(pid_t shell)
{
    const std::string path = linkTarget(procPath(shell, "cwd"));
    return path.starts_with('/') ? std::optional(Location{{}, fromBytes(path)}) : std::nullopt;
}

}
