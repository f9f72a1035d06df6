// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

namespace Scenery
{

/// The id of the KIO thumbnailer that gives files their icons. plugin/filethumbnail/sceneryfiles.json has its claims.
constexpr QLatin1StringView fileThumbnailerId("sceneryfiles");
/// And of the one for folders.
constexpr QLatin1StringView folderThumbnailerId("sceneryfolders");

/// Whether items of this type keep the icon that they have, although the thumbnailer's claims reach them.
bool keepsOwnIcon(const QString &mimeType);

}
