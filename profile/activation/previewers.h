// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

// The ids of KIO's previewers. The JSON file beside each of our plugins has its claims.

namespace Scenery
{

constexpr QLatin1StringView fileThumbnailerId("sceneryfiles");
constexpr QLatin1StringView folderThumbnailerId("sceneryfolders");

inline bool isSceneryPreviewer(const QString &id)
{
    return id == fileThumbnailerId || id == folderThumbnailerId;
}

}
