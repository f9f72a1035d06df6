// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <optional>

// What Scenery does once, for a user who has never met it.
namespace Scenery
{

/// The newest look, if this user cannot have seen another: Scenery has left no trace in the profile, and no administrator has chosen one.
std::optional<int> lookForNewcomer();

/// Records that look, if there is one, and returns it. Throws Error.
std::optional<int> adoptNewestLook();

/**
 * A host calls this before its first picture, and before it leaves any other trace. If Scenery is on, a new profile gets the newest
 * look, and is due a welcome. The commands and the service do not call it. Thread-safe; it logs what goes wrong.
 */
void meetProfile();

/// Whether to welcome the user. True at most once in a profile, and never after Scenery was switched off.
/// Throws Error if that cannot be recorded.
bool claimWelcome();

}
