// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/spectral/range.h"

#include <QByteArray>

namespace Scenery
{

struct RegionShading;
struct Shading;

/// What the Textures page shows and saves. docs/manual/studio.md describes the file.
struct TextureDocument {
    static constexpr int leastSteps = 2;
    static constexpr int mostSteps = 12;
    static constexpr qsizetype maxBytes = 64 << 10;

    struct Entry {
        Spectral::Uvc texture;
        Rgb color;
    };

    /// A single texture is the start of the ranges.
    bool isRange = true;
    bool colored = true;
    Spectral::TextureRange textures = {{0.9, 1, 0.2}, {0.1, 1, 0.8}};
    Spectral::ColorRange colors = {fromPixel(0x3daee9), fromPixel(0xe9a23d), Spectral::ColorRange::Path::HsvShort};
    int steps = 6;
    /// Textures and colors that are chosen one by one. If there are any, they stand in place of the ranges, one for each step.
    std::vector<Entry> palette = {};

    /// What is shown, from left to right.
    std::vector<Entry> entries() const;
    /// These make a map use the range or the palette. They throw Error if there is only one texture, or no color.
    void applyTextures(Shading &shading) const;
    void applyColors(RegionShading &shading) const;

    /// Textures are saved in whole percent, as their sliders have them.
    QByteArray toJson() const;
    /// Throws Error, with the cause.
    static TextureDocument fromJson(const QByteArray &bytes);
    /// Throws Error, with the file's name and the cause.
    static TextureDocument read(const QString &path);
};

}
