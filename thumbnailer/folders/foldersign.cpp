// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/folders/foldersign.h"

#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/look/foldertable.h"

#include <QPainter>

namespace Scenery
{
namespace
{

constexpr double signCornerShare = 0.16; // Any rounder, and a theme's folder would show at the corners when a sign covers it.
constexpr double signSide = 36; // Of the folder's grid.
constexpr QRgb signEdge = 0x40000000;
constexpr double ribbonCornerRadius = 4;
constexpr double ribbonZoom = 0.5;

QImage withRoundCorners(const QImage &picture, double radius, QColor edge)
{
    QImage image(picture.size(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(picture);
    painter.drawRoundedRect(image.rect(), radius, radius);
    painter.setPen(edge);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(image.rect()).adjusted(0.5, 0.5, -0.5, -0.5), radius - 0.5, radius - 0.5);
    painter.end();
    return image;
}

}

QImage folderSign(const FolderIdentity &folder, const Settings &settings, IconPin glyph, int size)
{
    const int whole = qRound(size * FolderTable::grid / signSide);
    const QPoint center = (lookOf(settings, 0).folder.glyphCenter * whole / FolderTable::grid).toPoint();
    const QImage front = folderIcon(folder, settings, glyph, whole).copy({center - QPoint(size / 2, size / 2), QSize(size, size)});
    return withRoundCorners(front, size * signCornerShare, QColor::fromRgba(signEdge));
}

QImage folderRibbon(const FolderIdentity &folder, const Settings &settings, const Viewing &viewing, QSize size)
{
    BackdropRecipe recipe = backdropRecipe(folder, settings, viewing);
    if (!settings.backdrops || recipe.kind == BackdropRecipe::Kind::Plain) {
        return {};
    }
    recipe.view.zoom *= ribbonZoom;
    recipe.tone.strength = std::min(recipe.tone.strength, Tone::defaultStrength);
    QImage ribbon =
        withRoundCorners(drawBackdrop(recipe, size * viewing.pixelRatio), ribbonCornerRadius * viewing.pixelRatio, Qt::transparent);
    ribbon.setDevicePixelRatio(viewing.pixelRatio);
    return ribbon;
}

}
