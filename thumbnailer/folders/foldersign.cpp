// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/folders/foldersign.h"

#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/look/foldertable.h"

#include <QPainter>

#include <cmath>

namespace Scenery
{
namespace
{

constexpr double signCornerShare = 0.16; // Any rounder, and a theme's folder would show at the corners when a sign covers it.
constexpr double signSide = 36; // Of the folder's grid.
constexpr QRgb signEdge = 0x40000000;
constexpr double ribbonCornerRadius = 4;
constexpr double ribbonZoom = 0.5;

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

QImage folderSign(const FolderIdentity &folder, const Settings &settings, IconPin glyph, int size)
{
    const int whole = qRound(size * FolderTable::grid / signSide);
    const QPoint center = (lookOf(settings, 0).folder.glyphCenter * whole / FolderTable::grid).toPoint();
    const QImage front = folderIcon(folder, settings, glyph, whole).copy({center - QPoint(size / 2, size / 2), QSize(size, size)});
    return framed(front, size * signCornerShare, QColor::fromRgba(signEdge), 1);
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
