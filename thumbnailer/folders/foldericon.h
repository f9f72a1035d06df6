// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/choices/choices.h"
#include "profile/folders/folderidentity.h"
#include "thumbnailer/look/look.h"

#include <QImage>

namespace Scenery
{

/// What the user's choices say about the icon of a folder's name.
struct Glyph {
    IconPin pin = {};
    /// For a symbol that is one of the theme's icons.
    QString iconTheme = {};
};

Glyph glyphOf(const QString &name, const Choices &choices);

/**
 * A folder's shape, filled with its own backdrop in stronger colors, with the icon of its name as a glyph.
 * It is @p size device pixels a side, on a transparent ground, and the same for light and dark schemes. Thread-safe.
 * The folder is in the look of its backdrop, and the glyph in that of its own pin.
 */
QImage folderIcon(const FolderIdentity &folder, const Settings &settings, const Glyph &glyph, int size, Looks looks = allLooks());

/// Whether KDE gives the folder at this canonical path an icon of its own, as it does Home, Downloads and the temporary folder.
bool hasStandardIcon(const QString &path);

}
