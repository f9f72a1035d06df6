// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/backdrop/tile.h"

#include "color/contrast.h"
#include "profile/pins/pictures.h"
#include "support/ownpages.h"

#include <QPainter>

namespace Scenery
{
namespace
{

// The share of a user's picture that shows at full strength. Half of it, at the default, is as calm as a texture.
constexpr double fullPictureShare = 0.6;
// In levels of 255. Black on Breeze Dark is 24 away, and after fading nothing that close can be seen.
constexpr int faintestPicture = 32;

QImage drawTexture(const BackdropRecipe &recipe, QSize size, const TextureRenderer &render)
{
    QImage image(size, QImage::Format_RGB32);
    if (image.isNull() && !size.isEmpty()) {
        throw std::bad_alloc();
    }
    if (render) {
        render(recipe.design, recipe.view, recipe.tone, rasterOf(image));
    } else {
        renderBackdrop(recipe.design, recipe.view, recipe.tone, rasterOf(image));
    }
    return image;
}

/// Weights are in 255ths.
QRgb faded(QRgb pixel, QRgb background, int weight)
{
    const auto channel = [&](int own, int ground) { return (own * weight + ground * (255 - weight) + 127) / 255; };
    return qRgb(channel(qRed(pixel), qRed(background)), channel(qGreen(pixel), qGreen(background)),
                channel(qBlue(pixel), qBlue(background)));
}

/// No pixel can come closer to the text than black does on a light scheme, or white on a dark one.
int pictureWeight(const Tone &tone)
{
    if (tone.use == Tone::Use::Icon) {
        return 255;
    }
    const QRgb worst = tone.isDark() ? qRgb(255, 255, 255) : qRgb(0, 0, 0);
    const int wanted = qRound(255 * fullPictureShare * std::clamp(tone.strength, 0, 100) / 100);
    // A scheme with little contrast of its own still gets a trace of the picture.
    const double own = contrastRatio(tone.text, tone.background);
    const double needed = own >= readableContrast ? readableContrast : own * 0.9;
    int weight = 0;
    while (weight < wanted && contrastRatio(tone.text, fromPixel(faded(worst, toPixel(tone.background), weight + 1))) >= needed) {
        ++weight;
    }
    return weight;
}

/// The picture over the scheme's background. One that would vanish there, as a white logo does on white, takes the text's color.
QImage flattened(QImage picture, const Tone &tone)
{
    if (!picture.hasAlphaChannel()) {
        return picture;
    }
    const QRgb background = toPixel(tone.background);
    const auto overBackground = [&] {
        QImage flat(picture.size(), QImage::Format_RGB32);
        flat.fill(background);
        QPainter(&flat).drawImage(0, 0, picture);
        return flat;
    };
    const auto standsOut = [&](QRgb pixel) {
        return std::max({std::abs(qRed(pixel) - qRed(background)), std::abs(qGreen(pixel) - qGreen(background)),
                         std::abs(qBlue(pixel) - qBlue(background))})
            > faintestPicture;
    };
    QImage flat = overBackground();
    if (std::ranges::any_of(std::span(reinterpret_cast<const QRgb *>(flat.constBits()), flat.sizeInBytes() / sizeof(QRgb)), standsOut)) {
        return flat;
    }
    QPainter painter(&picture);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(picture.rect(), QColor(toPixel(tone.text)));
    painter.end();
    return overBackground();
}

}

QImage tonedPicture(QImage picture, const Tone &tone)
{
    picture.convertTo(QImage::Format_RGB32);
    const int weight = pictureWeight(tone);
    const QRgb background = toPixel(tone.background);
    const Raster raster = rasterOf(picture);
    for (int y = 0; y < raster.height; ++y) {
        for (QRgb &pixel : std::span(raster.row(y), raster.width)) {
            pixel = faded(tone.monochrome ? qGray(pixel) * 0x010101U : pixel, background, weight);
        }
    }
    return picture;
}

Tile drawTile(const BackdropRecipe &recipe, const TextureRenderer &render)
{
    if (recipe.kind == BackdropRecipe::Kind::Plain) {
        return {{}, false, recipe.digest()};
    }
    if (QImage picture = recipe.kind == BackdropRecipe::Kind::Picture ? loadPicture(recipe.picture) : QImage(); !picture.isNull()) {
        picture = flattened(std::move(picture), recipe.tone);
        const bool isLarge = std::max(picture.width(), picture.height()) > maxPatternSide;
        const bool covers = recipe.fit == BackdropPin::Fit::Auto ? isLarge : recipe.fit == BackdropPin::Fit::Fill;
        if (!covers) {
            const double mostRatio = 1.0 * maxBackdropTileSide / std::max(picture.width(), picture.height());
            const QSize size = picture.size() * std::min(recipe.view.pixelRatio, mostRatio);
            const QImage pattern = picture.scaled(size.expandedTo({1, 1}), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
            // A tiny pattern would cost a call for every few pixels, on every repaint.
            const auto enough = [](int side) { return side * std::max(maxPatternSide / side, 1); };
            picture = QImage(enough(pattern.width()), enough(pattern.height()), QImage::Format_RGB32);
            QPainter painter(&picture);
            painter.fillRect(picture.rect(), pattern);
        }
        return {tonedPicture(std::move(picture), recipe.tone), covers, recipe.digest()};
    }
    const PixelSize size = backdropTileSize(recipe.design, recipe.view);
    return {drawTexture(recipe, {size.width, size.height}, render), false, recipe.digest()};
}

QImage drawBackdrop(const BackdropRecipe &recipe, QSize size, const TextureRenderer &render)
{
    if (recipe.kind == BackdropRecipe::Kind::Texture) {
        return drawTexture(recipe, size, render);
    }
    const Tile tile = drawTile(recipe, render);
    if (tile.covers) {
        return covering(tile.image, size);
    }
    QImage image(size, QImage::Format_RGB32);
    image.fill(toPixel(recipe.tone.background));
    QPainter painter(&image);
    paintRepeated(painter, tile.image, image.rect());
    painter.end();
    return image;
}

QImage covering(const QImage &picture, QSize size)
{
    QRect part({}, size.scaled(picture.size(), Qt::KeepAspectRatio).expandedTo({1, 1}));
    part.moveTo((picture.width() - part.width()) / 2, (picture.height() - part.height()) / 2);
    const QImage whole = picture.convertToFormat(QImage::Format_RGB32);
    const QImage middle(whole.constScanLine(part.y()) + part.x() * sizeof(QRgb), part.width(), part.height(), whole.bytesPerLine(),
                        whole.format());
    if (size.width() > part.width() && size.height() > part.height()) {
        // It may fill a large screen, and Qt enlarges as smoothly while it paints.
        QImage enlarged = imageInOwnPages(size.width(), size.height());
        QPainter painter(&enlarged);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(enlarged.rect(), middle);
        painter.end();
        return enlarged;
    }
    // Qt would return the borrowed pixels themselves if there is nothing to scale.
    return part.size() == size ? middle.copy() : middle.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

void paintRepeated(QPainter &painter, const QImage &image, const QRect &area)
{
    if (image.isNull()) {
        return;
    }
    for (int y = area.top() - wrapped(area.top(), image.height()); y <= area.bottom(); y += image.height()) {
        for (int x = area.left() - wrapped(area.left(), image.width()); x <= area.right(); x += image.width()) {
            const QRect part = QRect({x, y}, image.size()) & area;
            painter.drawImage(part.topLeft(), image, part.translated(-x, -y));
        }
    }
}

}
