// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/backdrop/recipe.h"
#include "textures/core/texturelook.h"

#include <QDataStream>
#include <QIODevice>

#include <cmath>

namespace Scenery
{

namespace
{

/// The pattern stays, since it comes from the seed and the later parameters.
void dyeTexture(BackdropRecipe &recipe, Rgb color)
{
    enum Parameter { Hue, Spread, Saturation, Depth };
    constexpr double grayChroma = 0.025;
    constexpr double fullChroma = 0.14;
    constexpr double keptSpread = 0.15;
    constexpr double palest = 0.85;
    constexpr double deepest = 0.45;

    const Oklch wanted = toOklch(color);
    std::vector<double> point = backdropParameters(recipe.design);
    point[Hue] = placeOnWheel(recipe.design.look->tones, wanted.hue);
    point[Spread] = std::lerp(0.5, point[Spread], keptSpread);
    point[Saturation] = std::pow(std::min(wanted.chroma / fullChroma, 1.0), 4);
    point[Depth] = std::clamp((palest - wanted.lightness) / (palest - deepest), 0.0, 1.0);
    recipe.design.parameters = std::move(point);
    recipe.tone.monochrome = wanted.chroma < grayChroma;
    recipe.tone.exactHue = true;
    recipe.color = color;
}

}

Viewing Viewing::breeze(bool dark)
{
    const Tone tone = Tone::breeze(dark);
    return {.text = tone.text, .background = tone.background};
}

quint64 BackdropRecipe::digest() const
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << kind << look << design.style << static_cast<quint64>(design.seed)
           << QList<double>(design.parameters.begin(), design.parameters.end()) << picture << view.pixelRatio << view.zoom << view.originX
           << view.originY << toPixel(tone.text) << toPixel(tone.background) << tone.strength << tone.monochrome << tone.use;
    if (color || fit != BackdropPin::Fit::Auto) {
        stream << toPixel(color.value_or(Rgb())) << fit;
    }
    if (kind == Kind::Texture) {
        const PixelSize tile = backdropTileSize(design, view);
        stream << tile.width << tile.height << static_cast<quint64>(backdropFingerprint(design, tone));
    }
    return hash(bytes.toStdString()) | 1;
}

BackdropRecipe backdropRecipe(const FolderIdentity &folder, const Settings &settings, const Viewing &viewing, Looks looks)
{
    const bool pinsTexture = folder.pin && folder.pin->kind == BackdropPin::Kind::Texture;
    const Look &look = lookOf(settings, pinsTexture ? folder.pin->look : 0, looks);
    BackdropRecipe recipe{
        .kind = BackdropRecipe::Kind::Texture,
        .look = look.number,
        .design = {.style = settings.style, .seed = folder.seed, .look = &look.textures},
        .picture = {},
        .view = {.pixelRatio = viewing.pixelRatio, .zoom = viewing.zoom * settings.scale / 100},
        .tone = {.text = viewing.text, .background = viewing.background, .strength = settings.strength, .monochrome = settings.monochrome},
    };
    const BackdropPin pin = folder.pin.value_or(BackdropPin{.kind = BackdropPin::Kind::Automatic});
    switch (pin.kind) {
    case BackdropPin::Kind::Texture:
        recipe.design = {pin.style.value_or(settings.style), pin.seed, pin.parameters, &look.textures};
        break;
    case BackdropPin::Kind::Picture:
        recipe.kind = BackdropRecipe::Kind::Picture;
        recipe.picture = pin.picture;
        recipe.view.zoom = 1;
        recipe.fit = pin.fit;
        break;
    case BackdropPin::Kind::None:
        recipe.kind = BackdropRecipe::Kind::Plain;
        break;
    case BackdropPin::Kind::Automatic:
        break;
    }
    const std::optional<Rgb> color = folder.givenColor && (folder.pinIsInherited || !pin.color) ? folder.givenColor : pin.color;
    if (color && recipe.kind == BackdropRecipe::Kind::Texture) {
        dyeTexture(recipe, *color);
    }
    return recipe;
}

bool showsBackdrop(const Location &opened, const FolderIdentity &folder, const Settings &settings)
{
    return settings.backdrops && !isExcluded(opened, folder.location, settings);
}

}
