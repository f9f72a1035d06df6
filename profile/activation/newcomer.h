// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <optional>

// What Scenery does once, for a user who has not chosen anything yet.

namespace Scenery
{

/**
 * Records the newest look, and returns its number, if this user cannot have seen another: Scenery has left no trace in the profile,
 * and no administrator has chosen a look. An installation draws before it is switched on, so settings are not the only trace.
 * Throws Error.
 */
std::optional<int> adoptNewestLook();

/// Whether to offer switching Scenery on: it is not on, and the user has not switched it off. True at most once in a profile.
/// Throws Error if that cannot be recorded.
bool claimOffer();

}
