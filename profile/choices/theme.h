// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

namespace Scenery
{

/// What icons need to know of the user's desktop.
struct Theme {
    /// Whether the color scheme's views have a dark background.
    bool dark = false;
    /// The icon theme's name, or nothing if the user has not chosen one.
    QString icons = {};

    bool operator==(const Theme &) const = default;
};

/// Where the user's kdeglobals is, whether or not it exists.
QString themePath();

/// As kdeglobals has it now. KIO's worker has no event loop, so its own palette would go stale. Thread-safe.
Theme currentTheme();

}
