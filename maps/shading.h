// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/viewport.h"
#include "textures/spectral/range.h"

#include <QImage>

namespace Scenery
{

/// How a map's texture classes look. By default the first is smooth and the last is rough, as if weathered.
struct Shading {
    enum class Method {
        /// Spectral tiles under overlay blending. They move with a pan, and slide under a zoom.
        Spectral,
        /// Gabor noise under HSV blending. It stays fixed to the map at any zoom, and costs more.
        Gabor,
    };

    Method method = Method::Spectral;
    /// For the spectral method.
    Spectral::TextureRange textures = {{1, 1, 0}, {0, 1, 0.68}, Spectral::Uvc{0.75, 1, 0.27}};
    /// For the Gabor method: the values of the first and the last class. 1 is flat; below 0.4 is too dark and coarse for small areas.
    double firstGaborValue = 0.99;
    double lastGaborValue = 0.4;
    /// If there is one, the classes take its spectral textures in order, and it must have enough of them.
    std::vector<Spectral::Uvc> palette = {};
};

struct TextureClasses {
    int count = 0;
    /// Categories get spectral textures of equal strength that differ in direction and coarseness. There are twelve.
    bool nominal = false;
};

/// A picture in the making: a flat color and a texture class for each device pixel.
class ShadedPicture
{
public:
    static constexpr int noTexture = 255;

    /// Throws Error if there is not enough memory.
    ShadedPicture(const Viewport &viewport, Rgb background);

    /// @p rect is in device pixels, and may reach outside.
    void fill(const QRect &rect, Rgb color, int textureClass = noTexture);
    QRgb *colors(int y);
    std::uint8_t *textureClasses(int y);

    /// Blends in the textures of the classes. Unless they are nominal or have a palette, they span the shading's range.
    QImage finish(const Shading &shading, TextureClasses classes) &&;

private:
    void blendSpectral(const Shading &shading, TextureClasses classes);
    void blendGabor(const Shading &shading, int classCount);

    Viewport m_viewport;
    QImage m_colors;
    QImage m_classes;
};

}
