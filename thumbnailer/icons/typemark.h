// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/choices/theme.h"

#include <QImage>
#include <QMimeType>

namespace Scenery
{

/// The side of the type mark on an icon of this size.
int typeMarkSide(int iconSize);

/// By the name alone: content is never read, and editing a file never changes its icon.
QMimeType typeOfName(const QString &name);

/**
 * The icon theme's picture for a file type, or a null image if the theme has none.
 *
 * It is read from the theme's files rather than through QIcon, so that it is the same in every process, with any
 * platform plugin and on any thread. Pictures are kept in a small cache.
 */
QImage typeMark(const QMimeType &type, int side, const Theme &theme);

/// Likewise any icon of the theme, by its name, in the artwork that suits the size.
QImage themeIcon(const QString &name, int side, const Theme &theme);

/// Likewise the icon's form in one color, in its smallest and so boldest artwork.
QImage themeSymbol(const QString &name, int side, const Theme &theme);

}
