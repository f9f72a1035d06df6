// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/colors/placecolors.h"

#include "thumbnailer/folders/foldericon.h"

#include <cmath>
#include <numbers>

namespace Scenery
{
namespace
{

constexpr int measuredIconSize = 32;

constexpr double accentLightness = 58; // As L*: a contrast of 3:1 with white and with Breeze Dark's windows.
constexpr double accentChromaGain = 2; // Averaging a texture's colors dulls them.
constexpr double mostAccentChroma = 55;

// Near black and near white there is no room for a hue.
constexpr double darkestTint = 14;
constexpr double lightestTint = 95;
constexpr double tintChromaShare = 0.4;
constexpr double mostTintChroma = 11; // Text in other colors than the scheme's, as in a terminal, must stay legible too.
/// Dark yellow is mud, so on a dark background the hues around it lose up to this share of their chroma.
constexpr double mudHue = 100;
constexpr double mudMuting = 0.55;

struct Shade {
    double chroma = 0;
    double hue = 0;
};

/// Of the opaque pixels.
Shade meanShade(const QImage &picture)
{
    Rgb sum;
    int count = 0;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            if (const QRgb pixel = picture.pixel(x, y); qAlpha(pixel) == 255) {
                sum = mix(sum, fromPixel(pixel), 1.0 / ++count);
            }
        }
    }
    const Lab mean = toLab(sum);
    return {std::hypot(mean.a, mean.b), std::atan2(mean.b, mean.a) * 180 / std::numbers::pi};
}

Rgb inEightBits(double lightness, Shade shade)
{
    return fromPixel(toPixel(fromLch(lightness, shade.chroma, shade.hue)));
}

/// At the lightness nearest to the background's that suits the text. Black or white suits any text.
Rgb readableTint(Shade shade, const Viewing &viewing)
{
    const double wanted = std::clamp(toLab(viewing.background).l, darkestTint, lightestTint);
    if (isDarkScheme(viewing.text, viewing.background)) {
        shade.chroma *= 1 - mudMuting * std::max(std::cos((shade.hue - mudHue) * std::numbers::pi / 180), 0.0);
    }
    for (int distance = 0; distance < 100; ++distance) {
        for (const double lightness : {wanted - distance, wanted + distance}) {
            const Rgb tint = inEightBits(std::clamp(lightness, 0.0, 100.0), shade);
            if (contrastRatio(tint, viewing.text) >= readableContrast) {
                return tint;
            }
        }
    }
    const Rgb white{1, 1, 1};
    return contrastRatio(white, viewing.text) >= readableContrast ? white : Rgb();
}

}

PlaceColors placeColors(const FolderIdentity &folder, const Settings &settings, const Viewing &viewing)
{
    // Without a name the icon has no glyph, so that the colors stay through a rename, as the backdrop does.
    FolderIdentity nameless = folder;
    nameless.location = {};
    // The icon is the same in light and dark schemes, so a dark terminal agrees with a light Dolphin.
    const auto [chroma, hue] = meanShade(folderIcon(nameless, settings, {}, measuredIconSize));
    return {inEightBits(accentLightness, {std::min(accentChromaGain * chroma, mostAccentChroma), hue}),
            readableTint({std::min(tintChromaShare * chroma, mostTintChroma), hue}, viewing)};
}

std::optional<PlaceColors> colorsOf(const Location &folder, const Settings &settings, const Viewing &viewing)
{
    if (!settings.icons && !settings.backdrops) {
        return std::nullopt;
    }
    const FolderIdentity identity = identifyFolder(folder);
    if (isExcluded(folder, identity.location, settings) || (identity.pin && identity.pin->kind == BackdropPin::Kind::None)) {
        return std::nullopt;
    }
    return placeColors(identity, settings, viewing);
}

}
