// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/folders/foldericon.h"

#include "textures/backdrop/styles.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/album.h"
#include "thumbnailer/folders/binding.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/typemark.h"
#include "thumbnailer/look/foldertable.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <numbers>

namespace Scenery
{
namespace
{

constexpr double grid = FolderTable::grid;
constexpr QRgb symbolInk = 0xFF31363B;
constexpr QPointF albumGlyphCenter(52, 50);
constexpr double albumGlyphScale = 0.64;

QPainterPath rounded(const FolderTable &table, std::span<const QPointF> corners)
{
    QPainterPath path;
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const QPointF corner = corners[index];
        const auto toward = [&](std::size_t other) {
            const QLineF edge(corner, corners[other % corners.size()]);
            return edge.pointAt(std::min(table.cornerRadius / edge.length(), 0.5));
        };
        const QPointF start = toward(index + corners.size() - 1);
        index == 0 ? path.moveTo(start) : path.lineTo(start);
        path.quadTo(corner, toward(index + 1));
    }
    path.closeSubpath();
    return path;
}

QRect frontPixels(const FolderTable &table, int size)
{
    const QRectF bounds = QTransform::fromScale(size / grid, size / grid).mapRect(rounded(table, table.frontCorners).boundingRect());
    return table.binding ? bounds.toRect() : bounds.toAlignedRect();
}

QImage frontPicture(const FolderTable &table, BackdropRecipe recipe, int size)
{
    // Below a ratio of 1 a texture takes four samples a pixel. Drawing it whole and scaling it down costs half as much.
    const double ratio = size / entryOf(recipe.design.style).folderExtent;
    recipe.view.pixelRatio = std::max(ratio, 1.0);
    recipe.tone.use = Tone::Use::Icon;
    if (recipe.kind == BackdropRecipe::Kind::Plain) {
        recipe.tone.background = fromPixel(table.plainFront);
    }
    const QSize front = frontPixels(table, size).size();
    const QSize drawn = (front * (recipe.view.pixelRatio / ratio)).expandedTo({1, 1});
    return drawBackdrop(recipe, drawn).scaled(front, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

Lab meanColor(const QImage &picture)
{
    return toLab(fromPixel(picture.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0)));
}

QColor backColor(const FolderTable &table, const QImage &front)
{
    const Lab mean = meanColor(front);
    return toPixel(fromLch(table.backLightness, table.backChromaGain * std::hypot(mean.a, mean.b),
                           std::atan2(mean.b, mean.a) * 180 / std::numbers::pi));
}

void paintFolder(const FolderTable &table, QPainter &painter, const QImage &picture, const QColor &back, int size)
{
    const double unit = size / grid;
    const QPainterPath front = rounded(table, table.frontCorners);
    painter.scale(unit, unit);
    painter.fillPath(rounded(table, table.backCorners), back);
    painter.fillPath(front, back);
    const QRectF outer = front.boundingRect();
    const QRectF inner = outer.adjusted(table.edgeWidth, table.edgeWidth, -table.edgeWidth, -2 * table.edgeWidth);
    painter.translate(inner.topLeft());
    painter.scale(inner.width() / outer.width(), inner.height() / outer.height());
    painter.translate(-outer.topLeft());

    QBrush texture(picture);
    const QPoint corner = frontPixels(table, size).topLeft();
    texture.setTransform(QTransform::fromTranslate(corner.x(), corner.y()) * painter.transform().inverted());
    painter.fillPath(front, texture);
    painter.resetTransform();
}

/// With the corners on whole pixels, and an edge that still shows.
FolderTable hinted(FolderTable table, int size)
{
    constexpr double leastEdgePixels = 0.4;
    const double unit = size / grid;
    for (auto *corners : {&table.backCorners, &table.frontCorners}) {
        std::ranges::transform(*corners, corners->begin(), [unit](QPointF corner) { return QPointF((corner * unit).toPoint()) / unit; });
    }
    table.edgeWidth = std::max(table.edgeWidth, leastEdgePixels / unit);
    return table;
}

void paintBoundFolder(const FolderTable &table, QPainter &painter, BackdropRecipe recipe, Seed seed, int size)
{
    const Binding binding(*table.binding, recipe, seed);
    recipe.design.look = &binding.paper();
    QImage front = frontPicture(table, recipe, size);
    const QColor back = toPixel(binding.back(meanColor(front)));
    binding.cover(front);
    paintFolder(table, painter, front, back, size);
}

void paintLabel(const FolderTable &table, QPainter &painter, const QImage &glyph, QPoint corner, double unit)
{
    const QPointF center = QRectF(corner, glyph.size()).center();
    const double radius = table.binding->labelRadius * unit;
    // A faint ring sets the label off from pale paper.
    painter.setPen(QPen(QColor::fromRgbF(0, 0, 0, table.shadowOpacity), table.edgeWidth * unit));
    painter.setBrush(QColor(table.binding->label));
    painter.drawEllipse(center, radius, radius);
    painter.drawImage(corner, glyph);
}

QImage tinted(QImage image, const QColor &color)
{
    QPainter painter(&image);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(image.rect(), color);
    painter.end();
    return image;
}

void paintSticker(const FolderTable &table, QPainter &painter, const QImage &glyph, QPoint corner, double unit)
{
    const int rim = std::max(qRound(table.rimWidth * unit), 1);
    QImage ground(glyph.size() + QSize(2 * rim, 2 * rim), QImage::Format_ARGB32_Premultiplied);
    ground.fill(Qt::transparent);
    QPainter stamper(&ground);
    for (int stamp = 0; stamp < table.rimStamps; ++stamp) {
        stamper.drawImage(QPoint(rim, rim) + QLineF::fromPolar(rim, 360.0 * stamp / table.rimStamps).p2().toPoint(), glyph);
    }
    stamper.end();

    painter.setOpacity(table.shadowOpacity);
    painter.drawImage(corner - QPoint(rim, rim - qRound(table.shadowDrop * unit)), tinted(ground, Qt::black));
    painter.setOpacity(1);
    painter.drawImage(corner - QPoint(rim, rim), tinted(ground, Qt::white));
    painter.drawImage(corner, glyph);
}

QImage drawFolder(const FolderIdentity &folder, const Settings &settings, const Glyph &glyph, const QList<QImage> &prints, int size,
                  Looks looks)
{
    const BackdropRecipe recipe = backdropRecipe(folder, settings, {}, looks);
    const FolderTable &table = lookOf(settings, recipe.look, looks).folder;

    QImage icon(size, size, QImage::Format_ARGB32_Premultiplied);
    icon.fill(Qt::transparent);
    const QString name = folder.location.names().value(folder.location.names().size() - 1);
    const bool hasGlyph = size >= table.leastSizeWithGlyph && !name.isEmpty();

    QPainter painter(&icon);
    painter.setRenderHint(QPainter::Antialiasing);
    if (table.binding) {
        paintBoundFolder(hinted(table, size), painter, recipe, folder.seed, size);
    } else {
        const QImage front = frontPicture(table, recipe, size);
        paintFolder(table, painter, front, backColor(table, front), size);
    }
    paintPrints(painter, prints, size);
    if (hasGlyph) {
        const double scale = prints.isEmpty() ? 1 : albumGlyphScale;
        const int side = 2 * qRound(scale * size * table.glyphSide / grid / 2);
        const QPoint corner = ((prints.isEmpty() ? table.glyphCenter : albumGlyphCenter) * size / grid).toPoint() - QPoint(side, side) / 2;
        const QImage picture = glyphPicture(name, settings, glyphOn(folder, settings, glyph, looks), side, looks);
        const bool hasOneHue = table.binding && table.binding->hasOneHue;
        if (hasOneHue && prints.isEmpty()) {
            painter.drawImage(corner, picture);
        } else {
            (table.binding && !hasOneHue ? paintLabel : paintSticker)(table, painter, picture, corner, scale * size / grid);
        }
    }
    painter.end();
    return icon;
}

}

Glyph glyphOf(const QString &name, const Choices &choices)
{
    return {choices.pins.find(name), choices.theme.icons};
}

Glyph glyphOn(const FolderIdentity &folder, const Settings &settings, Glyph glyph, Looks looks)
{
    const BackdropRecipe recipe = backdropRecipe(folder, settings, {}, looks);
    const BindingTable *binding = lookOf(settings, recipe.look, looks).folder.binding;
    if (binding && binding->hasOneHue && glyph.pin == IconPin() && recipe.look == settings.look && !settings.ink) {
        glyph.pin.color = Binding(*binding, recipe, folder.seed).glyphDye();
    }
    return glyph;
}

QImage glyphPicture(const QString &name, const Settings &settings, const Glyph &glyph, int side, Looks looks)
{
    if (const QImage symbol = glyph.standardIcon.isEmpty() ? QImage() : themeSymbol(glyph.standardIcon, side, {false, glyph.iconTheme});
        !symbol.isNull()) {
        return tinted(symbol, glyph.pin.color ? toPixel(*glyph.pin.color) : symbolInk);
    }
    return fileIcon(name, settings, {.size = side, .pin = glyph.pin, .iconTheme = glyph.iconTheme, .isGlyph = true}, looks);
}

QImage folderIcon(const FolderIdentity &folder, const Settings &settings, const Glyph &glyph, int size, Looks looks)
{
    return drawFolder(folder, settings, glyph, {}, size, looks);
}

QImage albumIcon(const FolderIdentity &folder, const Settings &settings, const Glyph &glyph, const QList<QImage> &prints, int size)
{
    return drawFolder(folder, settings, glyph, prints, size, allLooks());
}

bool showsGlyph(const FolderIdentity &folder, const Settings &settings, int size)
{
    return size >= lookOf(settings, backdropRecipe(folder, settings, {}).look).folder.leastSizeWithGlyph;
}

}
