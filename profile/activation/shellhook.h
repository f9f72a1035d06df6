// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

// Scenery's hook in the start-up file of the user's shell, which is the one that SHELL names.
namespace Scenery
{

/// Where the hook belongs. Empty if the shell is not bash, zsh or fish.
QString shellStartupFile();

/// Whether that file has the hook, as the one line of setShellHook() or as `scenery shell` has ever printed it.
bool hasShellHook();

/**
 * Adds a line that reads the installed hook, so that an upgrade mends it, and that does nothing once Scenery is removed.
 * Or it removes the hook, in any of its forms. Throws Error, which says what to change in the file.
 */
void setShellHook(bool wanted);

}
