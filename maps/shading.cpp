// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/shading.h"

#include "support/error.h"
#include "textures/gabor/gabor.h"
#include "textures/spectral/synthesis.h"

#include <KLocalizedString>

namespace Scenery
{
namespace
{

/// In logical pixels: large enough that the repetition does not show.
constexpr int tileSide = 384;

/// Gabor noise is made in bands, to bound the memory that a large picture needs.
constexpr int bandRows = 256;

struct CategoryTexture {
    /// The middle wavelength in logical pixels.
    double wavelength;
    /// Of the streaks, in degrees. Without one the texture has no direction.
    std::optional<double> direction;
};

/// Any first few are far apart, and neither coarseness nor direction runs one way.
constexpr auto categoryTextures = std::to_array<CategoryTexture>({
    {7, 45},
    {3.4, {}},
    {4, 0},
    {13, {}},
    {4, 90},
    {10, 135},
    {10, 0},
    {3.8, 135},
    {10, 90},
    {6.5, {}},
    {3.6, 45},
    {14, 45},
});

Spectral::Spectrum spectrumOfCategory(int index)
{
    constexpr double contrast = 0.42;
    constexpr double bandRatio = 1.25;
    constexpr double streaks = 120;
    const auto &[wavelength, direction] = categoryTextures.at(index);
    return {{1},
            contrast,
            wavelength / bandRatio,
            wavelength * bandRatio,
            direction ? std::vector{*direction} : std::vector<double>(),
            direction ? streaks : 0};
}

/// Spectral::overlay() for 8-bit channels and a grey whose middle is 128.
QRgb overlay(int grey, QRgb color)
{
    const auto blend = [grey](int channel) { return grey < 128 ? grey * channel / 128 : 255 - (256 - grey) * (255 - channel) / 128; };
    return qRgb(blend(qRed(color)), blend(qGreen(color)), blend(qBlue(color)));
}

}

ShadedPicture::ShadedPicture(const Viewport &viewport, Rgb background)
    : m_viewport(viewport)
    , m_colors(viewport.deviceSize(), QImage::Format_RGB32)
    , m_classes(viewport.deviceSize(), QImage::Format_Grayscale8)
{
    if (!viewport.deviceSize().isEmpty() && (m_colors.isNull() || m_classes.isNull())) {
        throw Error(i18n("there is not enough memory for the picture"));
    }
    fill(m_colors.rect(), background);
}

void ShadedPicture::fill(const QRect &rect, Rgb color, int textureClass)
{
    const QRect part = rect.isValid() ? rect & m_colors.rect() : QRect();
    const QRgb pixel = toPixel(color);
    for (int y = part.top(); y <= part.bottom(); ++y) {
        std::fill_n(colors(y) + part.left(), part.width(), pixel);
        std::fill_n(textureClasses(y) + part.left(), part.width(), textureClass);
    }
}

QRgb *ShadedPicture::colors(int y)
{
    return reinterpret_cast<QRgb *>(m_colors.scanLine(y));
}

std::uint8_t *ShadedPicture::textureClasses(int y)
{
    return m_classes.scanLine(y);
}

QImage ShadedPicture::finish(const Shading &shading, TextureClasses classes) &&
{
    if (classes.count > 0 && (shading.method == Shading::Method::Spectral || classes.nominal)) {
        blendSpectral(shading, classes);
    } else if (classes.count > 0) {
        blendGabor(shading, classes.count);
    }
    m_colors.setDevicePixelRatio(m_viewport.pixelRatio);
    return std::move(m_colors);
}

void ShadedPicture::blendSpectral(const Shading &shading, TextureClasses classes)
{
    const int side = qRound(tileSide * m_viewport.pixelRatio);
    const std::vector<Spectral::Uvc> textures = shading.palette.empty() ? shading.textures.steps(classes.count) : shading.palette;
    std::vector<Spectral::Tile> tiles;
    for (int index = 0; index < classes.count; ++index) {
        Spectral::Spectrum spectrum =
            classes.nominal && shading.palette.empty() ? spectrumOfCategory(index) : Spectral::spectrumOf(textures.at(index));
        spectrum.shortest *= m_viewport.pixelRatio;
        spectrum.longest *= m_viewport.pixelRatio;
        tiles.push_back(Spectral::synthesize(spectrum, side, side, 0));
    }
    const int left = wrapped(std::llround(m_viewport.origin.x() * m_viewport.pixelRatio), side);
    const int top = wrapped(std::llround(m_viewport.origin.y() * m_viewport.pixelRatio), side);
    const int width = m_colors.width();
    for (int y = 0; y < m_colors.height(); ++y) {
        QRgb *pixels = colors(y);
        const std::uint8_t *indices = textureClasses(y);
        const int row = (top + y) % side * side;
        for (int x = 0, column = left; x < width; ++x, column = column + 1 == side ? 0 : column + 1) {
            if (indices[x] < classes.count) {
                pixels[x] = overlay(tiles[indices[x]].grays[row + column], pixels[x]);
            }
        }
    }
}

void ShadedPicture::blendGabor(const Shading &shading, int classCount)
{
    std::array<float, noTexture + 1> valueOf;
    constexpr float untextured = 1;
    valueOf.fill(untextured);
    for (int index = 0; index < classCount; ++index) {
        valueOf[index] = std::lerp(shading.firstGaborValue, shading.lastGaborValue, classCount == 1 ? 0.5 : index / (classCount - 1.0));
    }
    GaborNoise noise;
    noise.shortest *= m_viewport.pixelRatio;
    noise.longest *= m_viewport.pixelRatio;
    const double zoom = m_viewport.zoom * m_viewport.pixelRatio;
    const QPointF corner = m_viewport.origin / m_viewport.zoom;

    for (int top = 0; top < m_colors.height(); top += bandRows) {
        const PixelSize size{m_colors.width(), std::min(bandRows, m_colors.height() - top)};
        std::vector<float> values(static_cast<size_t>(size.width) * size.height);
        for (int y = 0; y < size.height; ++y) {
            const std::uint8_t *classes = textureClasses(top + y);
            std::transform(classes, classes + size.width, &values[y * size.width], [&](std::uint8_t index) { return valueOf[index]; });
        }
        std::vector<float> texture = gaborTexture(noise, {zoom, corner.x(), corner.y() + top / zoom}, {size, values});
        // A color under its own brightness stays as it is.
        const QRgb *pixels = colors(top);
        for (size_t at = 0; at < values.size(); ++at) {
            if (values[at] == untextured) {
                texture[at] = std::max({qRed(pixels[at]), qGreen(pixels[at]), qBlue(pixels[at])}) / 255.0F;
            }
        }
        blendTexture(rasterOf(m_colors).part(0, top, size.width, size.height), texture);
    }
}

}
