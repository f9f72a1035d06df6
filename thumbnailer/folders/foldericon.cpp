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
constexpr QPointF glyphCentre(32, 38);
constexpr double glyphSide = 26; // Leaves two thirds of the front to the backdrop.
constexpr double glowRadius = 20;
constexpr int glowAlpha = 150;

// The icon is a window this many logical pixels wide onto the backdrop: enough to show its motif, and not yet fuzz.
constexpr double backdropExtent = 220;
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

QImage frontPicture(const FolderIdentity &folder, const Settings &settings, int size)
{
    BackdropRecipe recipe = backdropRecipe(folder, settings, {.pixelRatio = size / backdropExtent});
    recipe.tone.use = Tone::Use::Icon;
    if (recipe.kind == BackdropRecipe::Kind::Plain) {
        recipe.tone.background = fromPixel(plainFront);
    }
    return drawBackdrop(recipe, {size, size});
}

QColor backColor(const QImage &front)
{
    const Lab mean = toLab(fromPixel(front.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0)));
    return toPixel(
        fromLch(backLightness, backChromaGain * std::hypot(mean.a, mean.b), std::atan2(mean.b, mean.a) * 180 / std::numbers::pi));
}

void paintFolder(QPainter &painter, const QImage &picture, bool glow)
{
    const double unit = picture.width() / grid;
    const QPainterPath front = rounded(frontCorners);
    const QColor back = backColor(picture);
    painter.scale(unit, unit);
    painter.fillPath(rounded(backCorners), back);
    // The front's own edge in the darker colour, a little thicker below, as if lit from above.
    painter.fillPath(front, back);
    painter.translate(32, 36.25);
    painter.scale(57.0 / 58, 41.5 / 43);
    painter.translate(-32, -36.5);

    QBrush texture(picture);
    texture.setTransform(painter.transform().inverted());
    painter.fillPath(front, texture);
    if (glow) {
        QRadialGradient light(glyphCentre, glowRadius);
        light.setStops(
            {{0.45, QColor(255, 255, 255, glowAlpha)}, {0.75, QColor(255, 255, 255, glowAlpha / 3)}, {1, QColor(255, 255, 255, 0)}});
        painter.fillPath(front, light);
    }
    painter.resetTransform();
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
    paintFolder(painter, frontPicture(folder, settings, size), hasGlyph);
    if (hasGlyph) {
        const int side = 2 * qRound(size * glyphSide / grid / 2);
        const QPoint corner = (glyphCentre * size / grid).toPoint() - QPoint(side, side) / 2;
        painter.drawImage(corner,
                          fileIcon(name, glyph.applyTo(settings), {.size = side, .variation = static_cast<quint32>(glyph.variation)}));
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
