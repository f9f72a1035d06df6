// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/folders/foldericon.h"

#include "support/error.h"
#include "support/files.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/icons/fileicon.h"

#include <QFileInfo>
#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <numbers>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// Lengths are in 64ths of the icon. The folder has the extent of Breeze's, so that the two sit well in one row.
constexpr double grid = 64;
constexpr std::array<QPointF, 6> backCorners = {{{4, 6}, {27, 6}, {31, 10}, {60, 10}, {60, 30}, {4, 30}}};
constexpr std::array<QPointF, 6> frontCorners = {{{3, 19}, {23, 19}, {27, 15}, {61, 15}, {61, 58}, {3, 58}}};
constexpr double cornerRadius = 2.5;
constexpr QPointF glyphCentre(32, 37.5);
constexpr double glyphSide = 28; // Leaves two thirds of the front to the backdrop.
// The glyph is a sticker: a white rim sets it off from any texture, and a faint shadow sets the rim off from a pale one.
constexpr double rimWidth = 1.4;
constexpr int rimStamps = 12;
constexpr double shadowDrop = 0.8;
constexpr double shadowOpacity = 0.25;
constexpr double edgeWidth = 0.5; // The front's darker edge. It is twice as thick below, as if lit from above.

// The icon is a window this many logical pixels wide onto the backdrop: enough to show its motif, and not yet fuzz.
// In the order of the styles: grain has no features larger than 20 px.
constexpr std::array backdropExtents = {192.0, 128.0, 176.0};
constexpr int leastSizeWithGlyph = 24;

constexpr double backLightness = 42; // As L*: dark enough to outline the front on white, and light enough to show on Breeze Dark.
constexpr double backChromaGain = 1.4; // Averaging a texture's colours dulls them.
constexpr QRgb plainFront = 0xFFB8C0C8; // For "no backdrop".
constexpr qsizetype maxDirectoryFileBytes = 1 << 20;

QPainterPath rounded(std::span<const QPointF> corners)
{
    QPainterPath path;
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const QPointF corner = corners[index];
        const auto toward = [&](std::size_t other) {
            const QLineF edge(corner, corners[other % corners.size()]);
            return edge.pointAt(std::min(cornerRadius / edge.length(), 0.5));
        };
        const QPointF start = toward(index + corners.size() - 1);
        index == 0 ? path.moveTo(start) : path.lineTo(start);
        path.quadTo(corner, toward(index + 1));
    }
    path.closeSubpath();
    return path;
}

QRect frontPixels(int size)
{
    return QTransform::fromScale(size / grid, size / grid).mapRect(rounded(frontCorners).boundingRect()).toAlignedRect();
}

QImage frontPicture(const FolderIdentity &folder, const Settings &settings, int size)
{
    BackdropRecipe recipe = backdropRecipe(folder, settings, {});
    // Below a ratio of 1 a texture takes four samples a pixel. Drawing it whole and scaling it down costs half as much.
    const double ratio = size / backdropExtents[static_cast<int>(recipe.design.style)];
    recipe.view.pixelRatio = std::max(ratio, 1.0);
    recipe.tone.use = Tone::Use::Icon;
    if (recipe.kind == BackdropRecipe::Kind::Plain) {
        recipe.tone.background = fromPixel(plainFront);
    }
    const QSize front = frontPixels(size).size();
    const QSize drawn = (front * (recipe.view.pixelRatio / ratio)).expandedTo({1, 1});
    return drawBackdrop(recipe, drawn).scaled(front, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

QColor backColor(const QImage &front)
{
    const Lab mean = toLab(fromPixel(front.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0)));
    return toPixel(
        fromLch(backLightness, backChromaGain * std::hypot(mean.a, mean.b), std::atan2(mean.b, mean.a) * 180 / std::numbers::pi));
}

void paintFolder(QPainter &painter, const QImage &picture, int size)
{
    const double unit = size / grid;
    const QPainterPath front = rounded(frontCorners);
    const QColor back = backColor(picture);
    painter.scale(unit, unit);
    painter.fillPath(rounded(backCorners), back);
    painter.fillPath(front, back);
    const QRectF outer = front.boundingRect();
    const QRectF inner = outer.adjusted(edgeWidth, edgeWidth, -edgeWidth, -2 * edgeWidth);
    painter.translate(inner.topLeft());
    painter.scale(inner.width() / outer.width(), inner.height() / outer.height());
    painter.translate(-outer.topLeft());

    QBrush texture(picture);
    const QPoint corner = frontPixels(size).topLeft();
    texture.setTransform(QTransform::fromTranslate(corner.x(), corner.y()) * painter.transform().inverted());
    painter.fillPath(front, texture);
    painter.resetTransform();
}

QImage tinted(QImage image, Qt::GlobalColor color)
{
    QPainter painter(&image);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(image.rect(), color);
    painter.end();
    return image;
}

void paintSticker(QPainter &painter, const QImage &glyph, QPoint corner, double unit)
{
    const int rim = std::max(qRound(rimWidth * unit), 1);
    QImage ground(glyph.size() + QSize(2 * rim, 2 * rim), QImage::Format_ARGB32_Premultiplied);
    ground.fill(Qt::transparent);
    QPainter stamper(&ground);
    for (int stamp = 0; stamp < rimStamps; ++stamp) {
        stamper.drawImage(QPoint(rim, rim) + QLineF::fromPolar(rim, 360.0 * stamp / rimStamps).p2().toPoint(), glyph);
    }
    stamper.end();

    painter.setOpacity(shadowOpacity);
    painter.drawImage(corner - QPoint(rim, rim - qRound(shadowDrop * unit)), tinted(ground, Qt::black));
    painter.setOpacity(1);
    painter.drawImage(corner - QPoint(rim, rim), tinted(ground, Qt::white));
    painter.drawImage(corner, glyph);
}

}

QImage folderIcon(const FolderIdentity &folder, const Settings &settings, IconPin glyph, int size)
{
    QImage icon(size, size, QImage::Format_ARGB32_Premultiplied);
    icon.fill(Qt::transparent);
    const QString name = folder.location.names().value(folder.location.names().size() - 1);
    const bool hasGlyph = size >= leastSizeWithGlyph && !name.isEmpty();

    QPainter painter(&icon);
    painter.setRenderHint(QPainter::Antialiasing);
    paintFolder(painter, frontPicture(folder, settings, size), size);
    if (hasGlyph) {
        const int side = 2 * qRound(size * glyphSide / grid / 2);
        const QPoint corner = (glyphCentre * size / grid).toPoint() - QPoint(side, side) / 2;
        paintSticker(painter, fileIcon(name, settings, {.size = side, .pin = glyph}), corner, size / grid);
    }
    painter.end();
    return icon;
}

bool hasCustomIcon(const QString &path)
{
    const QString file = path + "/.directory"_L1;
    if (!QFileInfo(file).isFile()) {
        return false;
    }
    try {
        bool inEntry = false;
        for (const QByteArray &line : readFile(file, maxDirectoryFileBytes).split('\n')) {
            const QByteArrayList parts = line.split('=');
            inEntry = line.trimmed().startsWith('[') ? line.trimmed() == "[Desktop Entry]" : inEntry;
            if (inEntry && parts[0].split('[')[0].trimmed() == "Icon" && !parts.value(1).trimmed().isEmpty()) {
                return true;
            }
        }
    } catch (const Error &) {
        return false;
    }
    return false;
}

}
