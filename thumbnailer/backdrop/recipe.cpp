// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/backdrop/recipe.h"

#include <QDataStream>
#include <QIODevice>

namespace Scenery
{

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
    if (!folder.pin) {
        return recipe;
    }
    const BackdropPin &pin = *folder.pin;
    switch (pin.kind) {
    case BackdropPin::Kind::Texture:
        recipe.design = {pin.style.value_or(settings.style), pin.seed, pin.parameters, &look.textures};
        break;
    case BackdropPin::Kind::Picture:
        recipe.kind = BackdropRecipe::Kind::Picture;
        recipe.picture = pin.picture;
        recipe.view.zoom = 1;
        break;
    case BackdropPin::Kind::None:
        recipe.kind = BackdropRecipe::Kind::Plain;
        break;
    case BackdropPin::Kind::Automatic:
        break;
    }
    return recipe;
}

bool showsBackdrop(const Location &opened, const FolderIdentity &folder, const Settings &settings)
{
    return settings.backdrops && !isExcluded(opened, folder.location, settings);
}

}
