// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/iconpin.h"
#include "thumbnailer/backdrop/recipe.h"

#include <QImage>

// Documents on their own paper, the use for which "Rendering recognizably unique textures" made its textures.

namespace Scenery
{

/// Whether the preview of such a file is a page of print, rather than a photo or a cover.
bool isPageLike(const QString &mimeType);

/// The paper that a file's name gives. Its colors are near those of the name's icon, and its pattern is its own. No file is looked at.
BackdropRecipe paperOfName(const QString &name, const Settings &settings, const IconPin &pin, const Viewing &viewing);

/// The preview of a page as if it were printed on the name's paper, which is bleached behind the print. A frame and its shadow stay.
QImage pageOnPaper(const QImage &preview, const QString &name, const Settings &settings, const IconPin &pin);

}
