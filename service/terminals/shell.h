// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/place/location.h"

#include <QDBusUnixFileDescriptor>

#include <optional>

#include <sys/types.h>

// What /proc tells about a shell. None of it touches the shell's folder, so a dead mount cannot make it hang.

namespace Scenery
{

struct Shell {
    pid_t pid = 0;
    /// It becomes readable when the shell has ended.
    QDBusUnixFileDescriptor process = {};
    /// Its terminal, for writing without blocking, and that device's number.
    QDBusUnixFileDescriptor terminal = {};
    dev_t device = 0;
    /// The terminal of the nearest ancestor that has another, as under `script`. What the shell's terminal is sent ends up there.
    dev_t outerDevice = 0;
};

/// The caller shows that it may write to the shell's terminal by having that as its standard input. Throws UsageError if it has not.
Shell findShell(pid_t shell, pid_t caller);

/// Nothing if the shell has ended.
std::optional<Location> workingFolderOf(pid_t shell);

}
