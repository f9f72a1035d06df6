// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/choices/theme.h"
#include "profile/pins/iconpins.h"
#include "profile/settings/settings.h"

#include <optional>

namespace Scenery
{

/// All that the user has chosen, at one moment. Code that draws takes it as an argument. In the default one, everything is off.
struct Choices {
    Settings settings = {};
    /// They differ after any change of a pin, also of a backdrop's. Those are read from the store one folder at a time.
    IconPins pins = {};
    Theme theme = {};
    /// Counts the changes that a ChoicesMonitor has published.
    int revision = 0;

    bool operator==(const Choices &) const = default;
};

/**
 * The choices as they are now, for a program that answers one request at a time. Their revision is 0.
 * @p dark is for a caller who knows the background better than the color scheme does. Thread-safe. Throws StoreBusy.
 */
Choices currentChoices(std::optional<bool> dark = {});

}
