// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/choices/choices.h"
#include "thumbnailer/backdrop/recipe.h"

#include <QImage>

// Documents on their own paper, the use for which "Rendering recognizably unique textures" made its textures.

namespace Scenery
{

/// Whether the preview of such a file is a page of print, rather than a photo or a cover.
bool isPageLike(const QString &mimeType);
/// Whether it is a photo or a video, whose preview tells it from any other.
bool isPhotoLike(const QString &mimeType);

/// The paper that a file's name gives. Its colors are near those of the name's icon, and its pattern is its own. No file is looked at.
BackdropRecipe paperOfName(const QString &name, const Settings &settings, const IconPin &pin, const Viewing &viewing);

/// The preview of a page as if it were printed on the name's paper, which is bleached behind the print. A frame and its shadow stay.
QImage pageOnPaper(const QImage &preview, const QString &name, const Settings &settings, const IconPin &pin);

/// All that a host shows of such a page: it is on its paper, has an edge, and has its type's mark in the corner that a badge leaves free.
QImage shownPage(const QImage &preview, const QString &name, const QString &mimeType, const Choices &choices);

}
