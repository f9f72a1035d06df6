// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"
#include "identity/random.h"
#include "profile/settings/settings.h"

#include <optional>
#include <vector>

class QJsonObject;

namespace Scenery
{

/// A user's choice of backdrop. It holds all that decides the picture, so it gives the same one in any folder and on any machine.
struct BackdropPin {
    enum class Kind {
        /// The texture of the seed, style and parameters below.
        Texture,
        /// The user's own picture.
        Picture,
        /// The plain background.
        None,
        /// The folder's own backdrop: in a color, or although a folder above has a pin for its subfolders.
        Automatic,
    };

    enum class Fit {
        /// A small picture is repeated, and a large one fills the view.
        Auto,
        Fill,
        Tile,
    };

    Kind kind = Kind::Texture;
    /// 0 stands for the look in the settings, and is replaced by it when the pin is stored.
    int look = 0;
    Seed seed = 0;
    /// Without one, the backdrop follows the style in the settings.
    std::optional<BackdropStyle> style = {};
    /// A picked point, as in BackdropDesign. It needs a style.
    std::vector<double> parameters = {};
    /// The name that storePicture() returned.
    QString picture = {};
    /// Whether all folders below, unless they have pins of their own, show this backdrop too.
    bool subfolders = false;
    /// The hue of a texture, pinned or automatic.
    std::optional<Rgb> color = {};
    Fit fit = Fit::Auto;

    /// Whether it only keeps the pin of a folder above away.
    bool isException() const
    {
        return kind == Kind::Automatic && !color;
    }

    bool operator==(const BackdropPin &) const = default;
};

/// In the order of BackdropPin::Fit.
QStringList fitNames();

bool isKnownLook(int look);

/// Throws UsageError unless this version can draw the look.
void checkLook(int look);

/// A seed as the 16 hexadecimal digits that users and files see, and back. The latter throws UsageError.
QString seedText(Seed seed);
Seed parseSeed(const QString &text);

/// The form that the store and exported files hold. Reading throws UsageError, with the key that is wrong.
QJsonObject toJson(const BackdropPin &pin);
BackdropPin backdropPinFrom(const QJsonObject &object);

}
