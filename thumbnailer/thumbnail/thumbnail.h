// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/choices/choices.h"
#include "profile/folders/folderidentity.h"
#include "thumbnailer/folders/foldericon.h"

#include <QImage>

namespace Scenery
{

enum class ItemKind { File, Folder };

struct ThumbnailItem {
    Location place;
    ItemKind kind = ItemKind::File;
    /// For an item that is known by another name than its path ends in, as in the Trash or behind a link.
    QString shownName = {};
    /// The name of the MIME type that the caller has found, if it has.
    QString type = {};
    /// Whether a standard folder, such as Music, keeps KDE's symbol. It does in every host, but not for the commands and the service.
    bool keepsSymbol = false;

    QString name() const;
};

/// Whether the settings leave the item alone. It looks at the file system only if some folder is excluded.
bool isLeftAlone(const Location &item, const Settings &settings);

/// The folder whose icon the item shows. Nothing where the settings, or an icon that the user gave it, leave it alone.
/// If it turns out to have been moved or restored, that is noted. Throws StoreBusy.
std::optional<FolderIdentity> folderBehind(const ThumbnailItem &item, const Settings &settings);

/// What stands for the name on a folder's icon and on its signs.
Glyph glyphOf(const ThumbnailItem &folder, const Choices &choices);

/// The icon of a folder that folderBehind() has found. Where that has no room for a standard folder's symbol, it is the folder's sign.
QImage iconOfFolder(const FolderIdentity &folder, const Glyph &glyph, const Settings &settings, int size);

/**
 * What a file manager shows for an item: the one way from a path to its icon. The size is clamped.
 * It is null where the settings, or an icon that the user gave a folder, leave the item alone. For a folder it throws StoreBusy.
 */
QImage thumbnailOf(const ThumbnailItem &item, int size, const Choices &choices);

}
