// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/folders/foldersign.h"

#include "support/files.h"
#include "support/ownpages.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/look/foldertable.h"

#include <QPainter>

#include <cmath>
#include <numeric>

namespace Scenery
{
namespace
{

constexpr double signCornerShare = 0.16; // Any rounder, and a theme's folder would show at the corners when a sign covers it.
constexpr double signMarginShare = 0.14; // Around the glyph. It leaves the corners to the folder's colors.
constexpr int leastFolderSide = 64;
constexpr QRgb signEdge = 0x40000000;
constexpr QRgb symbolGround = 0xE6FFFFFF;
constexpr double ribbonCornerRadius = 4;
constexpr double ribbonZoom = 0.5;

/// The front of the folder's icon without its glyph, squeezed into a square.
QImage frontOf(FolderIdentity folder, const Settings &settings, int size)
{
    folder.location = {}; // A folder without a name has no glyph, and its seed and pin decide the rest.
    const FolderTable &table = lookOf(settings, backdropRecipe(folder, settings, {}).look).folder;
    const int side = std::max(2 * size, leastFolderSide);
    // From the lower of its two shoulders down, and within its round corners and its edge.
    const QRectF inside = QRectF(table.frontCorners.front(), table.frontCorners[4]).adjusted(2, 2, -2, -2);
    const QRect pixels = QTransform::fromScale(side / FolderTable::grid, side / FolderTable::grid).mapRect(inside).toRect();
    return folderIcon(folder, settings, {}, side).copy(pixels).scaled(size, size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

/// White, and a little larger than the glyph, which it sets off from any ground.
QImage haloOf(const QImage &glyph, int width)
{
    QImage halo = glyph;
    QPainter painter(&halo);
    for (const QPoint step : {QPoint(width, 0), QPoint(-width, 0), QPoint(0, width), QPoint(0, -width)}) {
        painter.drawImage(step, glyph);
    }
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(halo.rect(), Qt::white);
    painter.end();
    return halo;
}

/// The picture with round corners, and a rim inside its outline.
QImage framed(const QImage &picture, double radius, const QBrush &rim, double rimWidth)
{
    QImage image(picture.size(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(picture);
    painter.drawRoundedRect(image.rect(), radius, radius);
    const double inset = rimWidth / 2;
    painter.setPen(QPen(rim, rimWidth));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(image.rect()).adjusted(inset, inset, -inset, -inset), radius - inset, radius - inset);
    painter.end();
    return image;
}

}

QImage folderSign(const FolderIdentity &folder, const Settings &settings, const Glyph &glyph, int size)
{
    QImage front = frontOf(folder, settings, size);
    if (const QString name = lastName(folder.location.path); !folder.location.names().isEmpty()) {
        const int margin = std::max(qRound(size * signMarginShare), 1);
        QImage emblem(size, size, QImage::Format_ARGB32_Premultiplied);
        emblem.fill(Qt::transparent);
        QPainter(&emblem).drawImage(margin, margin, glyphPicture(name, settings, glyphOn(folder, settings, glyph), size - 2 * margin));
        QPainter painter(&front);
        if (glyph.standardIcon.isEmpty()) {
            painter.drawImage(0, 0, haloOf(emblem, std::max(margin / 2, 1)));
        } else { // A symbol's thin lines need a whole ground.
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(Qt::NoPen);
            painter.setBrush(QColor::fromRgba(symbolGround));
            painter.drawRoundedRect(QRect(margin, margin, size - 2 * margin, size - 2 * margin), margin, margin);
        }
        painter.drawImage(0, 0, emblem);
    }
    return framed(front, size * signCornerShare, QColor::fromRgba(signEdge), 1);
}

QImage folderWindowIcons(const FolderIdentity &folder, const Settings &settings, const Glyph &glyph)
{
    constexpr int largestWindowTile = 22;
    const int width = std::reduce(windowIconSides.begin(), windowIconSides.end());
    QImage strip = imageInOwnPages(width, windowIconSides.back(), QImage::Format_ARGB32_Premultiplied);
    strip.fill(0);
    QPainter painter(&strip);
    for (int left = 0; const int side : windowIconSides) {
        painter.drawImage(
            left, 0, side <= largestWindowTile ? folderSign(folder, settings, glyph, side) : folderIcon(folder, settings, glyph, side));
        left += side;
    }
    return strip;
}

QImage folderRibbon(const FolderIdentity &folder, const Settings &settings, const Viewing &viewing, QSize size)
{
    BackdropRecipe recipe = backdropRecipe(folder, settings, viewing);
    if (!settings.backdrops || recipe.kind == BackdropRecipe::Kind::Plain) {
        return {};
    }
    recipe.view.zoom *= ribbonZoom;
    recipe.tone.strength = std::min(recipe.tone.strength, Tone::defaultStrength);
    const QSize pixels = size * viewing.pixelRatio;
    const QImage ground = drawBackdrop(recipe, pixels);
    // So small a piece of a backdrop is too faint to be known by itself. Its rim has the colors of the folder's icon.
    recipe.tone.use = Tone::Use::Icon;
    return framed(ground, ribbonCornerRadius * viewing.pixelRatio, drawBackdrop(recipe, pixels), std::round(viewing.pixelRatio));
}

}
