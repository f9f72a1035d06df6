// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/folderidentity.h"
#include "textures/backdrop/backdrop.h"
#include "thumbnailer/look/look.h"

namespace Scenery
{

/// What only the window that shows a backdrop knows.
struct Viewing {
    static constexpr double leastPixelRatio = 0.5;
    static constexpr double mostPixelRatio = 8;

    Rgb text = Tone().text;
    Rgb background = Tone().background;
    double pixelRatio = 1;
    /// It multiplies the scale in the settings.
    double zoom = 1;

    /// With the colors of Breeze, or of Breeze Dark.
    static Viewing breeze(bool dark);

    bool operator==(const Viewing &) const = default;
};

/// All that decides a backdrop's pixels.
struct BackdropRecipe {
    enum class Kind { Plain, Texture, Picture };

    Kind kind = Kind::Plain;
    /// The number of the look whose tables the design has.
    int look = 0;
    BackdropDesign design;
    QString picture;
    BackdropView view;
    Tone tone;
    /// The one that the user chose. The design already has its hue.
    std::optional<Rgb> color = {};
    BackdropPin::Fit fit = BackdropPin::Fit::Auto;

    /// Equal for equal recipes, and never 0. It draws a few rows of a texture, so it also changes when the look is retuned.
    quint64 digest() const;
};

/// The folder's backdrop, with its pin, whether or not the settings let it show. To try a pin out, put it in the identity.
BackdropRecipe backdropRecipe(const FolderIdentity &folder, const Settings &settings, const Viewing &viewing, Looks looks = allLooks());

/// Whether a file manager shows a backdrop there, and the folder is remembered.
bool showsBackdrop(const Location &opened, const FolderIdentity &folder, const Settings &settings);

}
