// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"
#include "profile/choices/choices.h"
#include "thumbnailer/icons/iconsource.h"

#include <QImage>

namespace Scenery
{

constexpr int leastIconSize = 8;
constexpr int mostIconSize = 4096;

/// What the caller decides about an icon. The user's settings decide the rest.
struct IconRequest {
    /// The side in device pixels.
    int size = 128;
    /// Whether it is for a dark background.
    bool dark = false;
    /// Whether the theme's icon for the file's type goes in a corner.
    bool typeMark = false;
    IconPin pin = {};
    /// For the mark: the name of the icon theme, or else Breeze, and that of the MIME type, or else the one that the file's name implies.
    QString iconTheme = {};
    QString type = {};
    /// On a folder's icon, where a picture or a symbol is round.
    bool isGlyph = false;
};

/// What the choices ask of the icon of this name.
IconRequest iconRequestFor(const QString &name, int size, const Choices &choices);

/// The icon of a file name, on a transparent ground. No file is looked at. Thread-safe; null if memory runs out.
QImage fileIcon(const QString &name, const Settings &settings, const IconRequest &request, Looks looks = allLooks());

/// The same as an SVG document.
QByteArray fileIconSvg(const QString &name, const Settings &settings, const IconRequest &request, Looks looks = allLooks());

/// The color that the icons of the name's clan are known by, whatever the settings do to their colorfulness.
Rgb mainColorOf(const QString &name, const Settings &settings, const IconPin &pin);

}
