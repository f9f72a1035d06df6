// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/iconpin.h"
#include "thumbnailer/backdrop/recipe.h"
#include "thumbnailer/folders/foldericon.h"

#include <QImage>

// A folder's pictures for the small places in which a file manager names it. All are thread-safe.

namespace Scenery
{

/// The front of the folder's icon as an opaque square with round corners and a larger glyph, of @p size device pixels. It suits any scheme.
QImage folderSign(const FolderIdentity &folder, const Settings &settings, const Glyph &glyph, int size);

constexpr auto windowIconSides = std::to_array({16, 22, 32, 48, 64, 128});
/// The folder's icon in the sizes that window managers use, side by side. The smallest are signs.
QImage folderWindowIcons(const FolderIdentity &folder, const Settings &settings, const Glyph &glyph);

/// A piece of the backdrop with round corners, for @p size logical pixels, on which text is readable. Null if there is no backdrop.
QImage folderRibbon(const FolderIdentity &folder, const Settings &settings, const Viewing &viewing, QSize size);

}
