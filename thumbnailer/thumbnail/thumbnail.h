// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

namespace Scenery
{

struct Location;

enum class ItemKind { File, Folder };

/**
 * What a file manager shows for an item, under the user's settings and pins: the one way from a path to its icon.
 * It is null where the settings, or an icon that the user gave a folder, leave the item alone. The size is clamped.
 * @p shownName is for an item that is known by another name than its path ends in, as in the Trash or behind a link.
 */
QImage thumbnailOf(const Location &item, ItemKind kind, int size, bool dark, const QString &shownName = {});

/// Likewise the preview of a page, on the paper of the name.
QImage pagePreviewOf(const Location &item, const QImage &preview, const QString &shownName);

}
