// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/volumes/volumelegend.h"

#include "maps/mapstyle.h"

#include <KLocalizedString>

#include <QPainter>
#include <QtMath>

#include <cmath>

namespace Scenery
{
namespace
{

/// The density's strip goes from this far outside the surface, in deviations, to the surface.
constexpr double farthestHeight = -2.5;

/// A slab that is seen face on, cast just as the picture is. The functions take the share of the way from its left to its right.
QImage castSlab(QSize size, const Medium &medium, const std::function<double(double share, int depth)> &height,
                const std::function<double(double share)> &value)
{
    constexpr int depths = 12;
    // Some voxels lie beyond each edge of the strip.
    constexpr int spare = 3;
    const double voxel = 4 * medium.pixelRatio;
    const Extent extent{qRound(size.width() / voxel) + 2 * spare, depths, qRound(size.height() / voxel) + 2 * spare};
    std::vector<float> heights(voxelCount(extent));
    std::vector<float> values(heights.size());
    for (int i = 0; i < std::ssize(heights); ++i) {
        const double share = 0.5 + (i % extent[0] - (extent[0] - 1) / 2.0) * voxel / size.width();
        heights[i] = height(share, i / extent[0] % depths);
        values[i] = value(share);
    }
    const std::array deviation{1.0F};
    const Isosurface slab =
        makeSurface({.extent = extent, .mean = heights, .deviation = deviation, .frequency = values, .range = std::array{0.0, 1.0}});
    SurfaceView view = surfaceViewOf(slab, {.turn = 0, .tilt = 0, .medium = medium}, size);
    view.zoom = voxel;
    QImage strip(size, QImage::Format_RGB32);
    castSurface(slab, view, 0, rasterOf(strip));
    return strip;
}

/// At 1, 2 and 5 times the powers of ten, and at the ends.
QList<Scale::Tick> logarithmicTicks(double low, double high)
{
    QList<Scale::Tick> ticks{{0, QString::number(low)}};
    for (int power = std::floor(std::log10(low)); power <= std::log10(high); ++power) {
        for (const int factor : {1, 2, 5}) {
            const double value = factor * std::pow(10, power);
            if (const double share = std::log(value / low) / std::log(high / low); share > 0.01 && share < 0.99) {
                ticks.append({share, QString::number(value)});
            }
        }
    }
    ticks.append({1, QString::number(high)});
    return ticks;
}

Scale frequencyScale(const VolumeScene &scene, const Medium &medium)
{
    const auto [low, high] = scene.surface->range;
    Scale scale{
        i18n("Frequency and color: %1", scene.frequencyTitle), scene.showsSpread ? logarithmicTicks(low, high) : ticksOf(low, high), {}};
    markOpenEnds(scale.ticks, true, true);
    scale.strip = [&](QSize size) {
        return castSlab(
            size, medium, [](double, int depth) { return 2.0 * depth - 8; },
            [&](double share) { return scene.showsSpread ? 1 - share : share; });
    };
    return scale;
}

Scale densityScale(const Medium &medium)
{
    Scale scale{i18n("Density at the outline: chance that the surface reaches this far"), {}, {}};
    for (int step = 0; step <= 5; ++step) {
        const double height = farthestHeight * (1 - step / 5.0);
        scale.ticks.append({step / 5.0, i18nc("a percentage", "%1%", qRound(50 * std::erfc(-height / std::sqrt(2))))});
    }
    scale.strip = [&](QSize size) {
        // Each ray comes this near to the surface, and leaves again.
        const auto height = [](double share, int depth) { return farthestHeight * (1 - share) - std::pow((depth - 6) / 3.0, 2); };
        return castSlab(size, medium, height, [](double) { return 0.5; });
    };
    return scale;
}

/// Keeps what is drawn in it readable over the volume.
void paintBacking(QPainter &painter, const QRectF &rect, double radius, const Tone &tone)
{
    QColor ground = toPixel(tone.background);
    ground.setAlphaF(0.8F);
    painter.save();
    painter.setPen(Qt::NoPen);
    painter.setBrush(ground);
    painter.drawRoundedRect(rect, radius, radius);
    painter.restore();
}

/// The volume's three axes as they lie in the view, with a letter at each end that shows.
void paintDirections(QPainter &painter, QPointF center, const VolumeScene &scene, const VolumeView &view)
{
    constexpr double arm = 26;
    constexpr double letterRoom = 9;
    const std::array<QString, 6> letters = scene.directions == VolumeData::Directions::Patient
        ? std::array{i18nc("the patient's right", "R"), i18nc("the patient's left", "L"), i18nc("anterior", "A"),
                     i18nc("posterior", "P"),           i18nc("superior", "S"),           i18nc("inferior", "I")}
        : std::array{i18nc("east", "E"), i18nc("west", "W"), i18nc("north", "N"), i18nc("south", "S"), QString(), QString()};
    const double turn = qDegreesToRadians(view.turn);
    const double tilt = qDegreesToRadians(view.tilt);
    const std::array ways{QPointF(std::cos(turn), std::sin(turn) * std::sin(tilt)),
                          QPointF(std::sin(turn), -std::cos(turn) * std::sin(tilt)), QPointF(0, -std::cos(tilt))};
    const double radius = arm + 2 * letterRoom;
    paintBacking(painter, {center - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)}, radius, view.medium.tone);
    const std::array toEye{std::sin(turn) * std::cos(tilt), -std::cos(turn) * std::cos(tilt), std::sin(tilt)};
    QString nearest;
    for (std::size_t end = 0; end < letters.size(); ++end) {
        const QPointF way = ways.at(end / 2) * (end % 2 == 0 ? 1 : -1);
        if (const double length = std::hypot(way.x(), way.y()); length > 0.25) {
            painter.drawLine(center, center + arm * way);
            painter.drawText(QRectF(center + way * (arm + letterRoom / length), QSizeF()), Qt::AlignCenter | Qt::TextDontClip,
                             letters[end]);
        } else if ((toEye.at(end / 2) > 0) == (end % 2 == 0)) {
            nearest = letters[end];
        }
    }
    // Of an axis that points at the eye, the near end shows in the middle.
    if (!nearest.isEmpty()) {
        painter.setBrush(QColor(toPixel(view.medium.tone.background)));
        painter.drawEllipse(center, letterRoom, letterRoom);
        painter.drawText(QRectF(center, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, nearest);
    }
}

}

void paintVolumeMarks(QImage &picture, const VolumeScene &scene, const VolumeView &view)
{
    constexpr double margin = 12;
    constexpr double line = 18;
    constexpr double directionsRoom = 50;
    const QSizeF size = QSizeF(picture.size()) / view.medium.pixelRatio;
    if (size.height() < 160) {
        return;
    }
    QPainter painter(&picture);
    painter.scale(view.medium.pixelRatio, view.medium.pixelRatio);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QColor(toPixel(view.medium.tone.text)));
    painter.setFont(mapFont(13));
    const auto write = [&](QPointF corner, const QString &text, double leastWidth, double height) {
        const double width = std::max<double>(painter.fontMetrics().horizontalAdvance(text), leastWidth);
        paintBacking(painter, QRectF(corner, QSizeF(width, height)).adjusted(-4, 0, 4, 0), 3, view.medium.tone);
        painter.drawText(QRectF(corner, QSizeF(width, line)), Qt::AlignVCenter | Qt::TextDontClip, text);
    };
    for (qsizetype i = 0; i < scene.remarks.size(); ++i) {
        write({margin, margin / 2 + i * line}, scene.remarks[i], 0, line);
    }
    const double pixelsPerUnit = surfaceViewOf(*scene.surface, view, picture.size()).zoom / view.medium.pixelRatio;
    const double length = roundStep(size.width() / 10 / pixelsPerUnit);
    const QString unit = scene.lengthUnit.isEmpty() ? i18n("cells") : scene.lengthUnit;
    const QPointF corner(margin, size.height() - margin - line - 6);
    write(corner, i18nc("a length and its unit", "%1 %2", QString::number(length), unit), length * pixelsPerUnit, line + 8);
    painter.fillRect(QRectF(corner + QPointF(0, line + 1), QSizeF(length * pixelsPerUnit, 3)), painter.pen().color());
    if (scene.directions != VolumeData::Directions::None) {
        paintDirections(painter, {size.width() - directionsRoom, size.height() - directionsRoom}, scene, view);
    }
}

int volumeLegendHeight()
{
    return scalesHeight(2, true);
}

QImage drawVolumeLegend(const VolumeScene &scene, int width, const Medium &medium)
{
    return drawScales(scene.caption, {frequencyScale(scene, medium), densityScale(medium)}, width, medium);
}

}
