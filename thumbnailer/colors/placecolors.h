// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/colortext.h"
#include "thumbnailer/backdrop/recipe.h"

#include <optional>

namespace Scenery
{

/// A folder's identity for a program that has room for a color, but not for a picture.
struct PlaceColors {
    /// The hue of the folder's icon, at a lightness that shows on light and dark schemes.
    Rgb accent;
    /// The same hue, as a background on which the scheme's text keeps a contrast of 4.5:1.
    Rgb tint;

    bool operator==(const PlaceColors &) const = default;
};

/// They are measured on the icon, so they follow every look, style and pin. Thread-safe.
PlaceColors placeColors(const FolderIdentity &folder, const Settings &settings, const Viewing &viewing);

/// The same with the folder's pins. Nothing where they or the settings leave it alone, or give it no backdrop. Throws StoreBusy.
std::optional<PlaceColors> colorsOf(const Location &folder, const Settings &settings, const Viewing &viewing);

}
