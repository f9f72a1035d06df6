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
    /// The name of a standard folder's icon, whose symbol then stands for the name.
    QString standardIcon = {};
};

Glyph glyphOf(const QString &name, const Choices &choices);

/// In a look whose folders have one hue, an automatic glyph takes the folder's.
Glyph glyphOn(const FolderIdentity &folder, const Settings &settings, Glyph glyph, Looks looks = allLooks());

/// It is made for a light ground.
QImage glyphPicture(const QString &name, const Settings &settings, const Glyph &glyph, int side, Looks looks = allLooks());

/**
 * A folder's shape, filled with its own backdrop in stronger colors, with the icon of its name as a glyph.
 * It is @p size device pixels a side, on a transparent ground, and the same for light and dark schemes. Thread-safe.
 * The folder is in the look of its backdrop, and the glyph in that of its own pin.
 */
QImage folderIcon(const FolderIdentity &folder, const Settings &settings, const Glyph &glyph, int size, Looks looks = allLooks());

/// The same with these prints on it, and with the glyph small in a corner.
QImage albumIcon(const FolderIdentity &folder, const Settings &settings, const Glyph &glyph, const QList<QImage> &prints, int size);

/// Whether the folder's icon has room for its glyph at this size.
bool showsGlyph(const FolderIdentity &folder, const Settings &settings, int size);

}
