// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/store/history.h"

namespace Scenery
{

/// The kinds of what a change has replaced outside the tables of pins.
namespace EarlierKind
{
/// A key of the settings, and its text.
constexpr QLatin1StringView setting("setting");
/// A folder's path, and 1 if it was left alone.
constexpr QLatin1StringView excluded("excluded");
/// A place, and its seed.
constexpr QLatin1StringView move("move");
}

/// Undoes the last change of a choice, and returns it. If an @p id is given, that must be the last. Throws Error.
Change undoLastChange(qint64 id = 0);

/// Adds local folders to those that are left alone, or takes them out, as a change that can be undone. Throws Error.
void excludeFolders(const QStringList &paths, bool exclude);

}
