// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/settings/settings.h"
#include "profile/store/iconpin.h"

#include <optional>

// A badge is a name's icon, small, in the corner of an item whose own picture is not Scenery's.

namespace Scenery
{

/// What an item's picture is in a view.
enum class ItemPicture {
    /// The theme's icon for its type: previews are off, or no previewer takes it.
    Theme,
    /// An icon that is the item's own already: Scenery's, a launcher's, or one that the user gave a folder.
    Own,
    /// A preview of its content.
    Content,
};

bool wantsBadge(ItemPicture picture, const QString &mimeType, const Settings &settings);

/**
 * A badge as the name of an icon, which is all that Dolphin takes.
 *
 * The name looks like a file's, but none exists: Qt gives names with this ending to Scenery's icon engine, which draws the
 * badge when it is first painted, at the exact size. So badges use no disk, and no memory beyond Qt's bounded pixmap cache.
 */
struct Badge {
    QString name;
    IconPin pin;
    bool dark = false;
    /// Only what decides an icon is kept. So the engine reads no file, and no cache shows a badge of earlier settings.
    Settings settings;

    QString iconName() const;
    static bool isIconName(const QString &iconName);
    static std::optional<Badge> fromIconName(const QString &iconName);
};

}
