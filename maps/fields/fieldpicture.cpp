// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fieldpicture.h"

#include "maps/fields/fieldsampler.h"
#include "maps/fields/ground.h"
#include "maps/geo/longitudes.h"
#include "textures/core/parallel.h"
#include "textures/gabor/drift.h"

#include <KLocalizedString>

#include <QLocale>
#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <numbers>

namespace Scenery
{
namespace
{

/// A vector's angle in turns, to within 0.1 degrees. std::atan2() would cost as much as the noise.
float turnsOf(float x, float y)
{
    const float ratio = std::min(std::abs(x), std::abs(y)) / std::max({std::abs(x), std::abs(y), 1e-37F});
    const float eighth = ratio * (0.125F + (1 - ratio) * (0.03895F + 0.01055F * ratio));
    const float quarter = std::abs(y) > std::abs(x) ? 0.25F - eighth : eighth;
    return std::copysign(x < 0 ? 0.5F - quarter : quarter, y);
}

float stripeTurns(FieldSet::Angles angles, const FieldCell &cell)
{
    if (angles == FieldSet::Angles::Scale) {
        return cell.direction[0] * static_cast<float>(FieldSet::scaleDegrees / 360);
    }
    return turnsOf(cell.direction[0], cell.direction[1]) * (angles == FieldSet::Angles::Degrees ? 0.5F : 1);
}

/**
 * Each layer of the noise is undistorted at one step, and is carried from there both ways. Halfway to the next such step, the
 * next layer takes over. So a frame depends on a few steps only, and any can be drawn at once.
 */
GaborDrift driftOf(const FieldSeries &series, double time, const FieldSampler &sampler, PixelSize size)
{
    constexpr int stepsPerLayer = 4;
    constexpr double handoverSteps = 1;
    const int earlier = static_cast<int>(time / stepsPerLayer);
    const double handedOver = std::clamp((time - (earlier + 0.5) * stepsPerLayer) / handoverSteps + 0.5, 0.0, 1.0);
    GaborDrift drift(size);
    for (const auto &[number, share] : {std::pair{earlier, 1 - handedOver}, {earlier + 1, handedOver}}) {
        if (share > 0) {
            const FieldSeries::Path back = series.pathBetween(time, std::min(number * stepsPerLayer, series.fields().stepCount() - 1));
            drift.addLayer({number, std::sin(share * std::numbers::pi / 2)}, [&](std::complex<double> pixel) {
                const QPointF cell = sampler.cellAt({pixel.real(), pixel.imag()});
                if (std::isnan(cell.x() + cell.y())) {
                    return std::complex<double>();
                }
                const std::complex<double> start = back({cell.x(), cell.y()});
                const QPointF step = series.plate().stepOf(cell, QPointF(start.real(), start.imag()) - cell);
                return std::complex(step.x(), step.y()) * -sampler.place().zoom;
            });
        }
    }
    return drift;
}

void paintCoast(QImage &picture, const FieldSeries &series, const GaborView &place, const Medium &medium)
{
    const Bounds &edges = series.plate().bounds();
    const Bounds view = series.plate().boundsOf(place, picture.size());
    const QRectF plate(QPointF(-place.left, -place.top) * place.zoom, series.plate().size() * place.zoom);
    const QRectF shown = plate & picture.rect();
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(shown);
    QList<QLineF> segments;
    for (const QPolygonF &line : series.fields().coast) {
        for (qsizetype i = 1; i < line.size(); ++i) {
            const auto [west, east] = std::minmax({line[i - 1].x(), longitudeNear(line[i].x(), line[i - 1].x())});
            forEachTurn(west, east, edges.left, edges.right, [&](double turns) {
                const auto pixelAt = [&](QPointF point) {
                    return QPointF((longitudeNear(point.x(), west) + turns - view.left) / (view.right - view.left) * picture.width(),
                                   (point.y() - view.top) / (view.bottom - view.top) * picture.height());
                };
                const QLineF segment(pixelAt(line[i - 1]), pixelAt(line[i]));
                if (QRectF(segment.p1(), segment.p2()).normalized().adjusted(-1, -1, 1, 1).intersects(shown)) {
                    segments.append(segment);
                }
            });
        }
    }
    // A dark line in a light halo shows on every color and texture, and on either background.
    for (const auto &[color, width] : {std::pair{QColor(255, 255, 255, 150), 2.6}, {QColor(20, 20, 20), 1.1}}) {
        painter.setPen(QPen(color, width * medium.pixelRatio, Qt::SolidLine, Qt::FlatCap));
        painter.drawLines(segments);
    }
}

}

GaborView placeOfView(const FieldSeries &series, const FieldView &view, QSize size)
{
    const QSizeF plate = series.plate().size();
    const double zoom = view.zoom * std::min(size.width() / plate.width(), size.height() / plate.height());
    const QPointF center = view.center.value_or(QPointF(plate.width(), plate.height()) / 2);
    return {zoom, center.x() - size.width() / zoom / 2, center.y() - size.height() / zoom / 2,
            series.fields().slices > 1 ? std::optional(view.slice) : std::nullopt};
}

QString describeFieldsAt(QPointF pixel, const FieldSeries &series, const FieldView &view, QSize size)
{
    const GaborView place = placeOfView(series, view, size);
    const Grid &grid = series.plate().grid();
    const auto values = series.values(qRound(view.time));
    const QPointF point = QPointF(place.left, place.top) + pixel / place.zoom;
    const QPointF at = series.plate().placeAt(point, [&](qsizetype cell) { return std::isnan((*values->front())[cell]); });
    if (std::isnan(at.x() + at.y()) || !QRectF({}, size).contains(pixel)) {
        return {};
    }
    const auto column = std::clamp<qsizetype>(at.x(), 0, grid.columns.size - 1);
    const auto row = std::clamp<qsizetype>(at.y(), 0, grid.rows.size - 1);
    const auto nameOf = [](const Axis &axis, qsizetype cell, const QString &plain) {
        return axis.name.isEmpty() ? plain : axis.describe(cell);
    };
    const QPointF middle = grid.pointAt({column + 0.5, row + 0.5});
    const auto rounded = [](double degrees) { return QString::number(degrees).toDouble(); };
    QStringList lines{i18nc("two coordinates", "%1, %2",
                            grid.mesh ? latitudeText(rounded(middle.y())) : nameOf(grid.rows, row, i18n("row %1", row + 1)),
                            grid.mesh ? longitudeText(rounded(middle.x())) : nameOf(grid.columns, column, i18n("column %1", column + 1)))};
    const qsizetype cell = (qRound(view.slice) * grid.rows.size + row) * grid.columns.size + column;
    for (std::size_t i = 0; i < values->size(); ++i) {
        const FieldData &field = *series.fields().all()[i];
        const double value = (*(*values)[i])[cell];
        const QString text =
            std::isnan(value) ? i18nc("legend", "No data") : QString(QLocale().toString(value, 'g', 6) + u' ' + field.units);
        lines << i18nc("column: value", "%1: %2", field.title, text.trimmed());
    }
    return lines.join(u'\n');
}

QImage drawFields(const FieldSeries &series, const FieldView &view, QSize size, BackdropRenderer &renderer)
{
    constexpr int bandRows = 16;
    const FieldSet &fields = series.fields();
    const FieldSampler sampler(series, view, size);
    const std::size_t width = size.width();
    QImage picture(size, QImage::Format_RGB32);
    if (picture.isNull()) {
        throw std::bad_alloc();
    }
    const Raster raster = rasterOf(picture);
    std::vector<float> values(width * size.height());
    std::vector<float> turns(fields.isOriented() ? values.size() : 0);
    std::vector<std::uint16_t> opacities(values.size());
    const std::span<const QRgb> shades = shadesOf(fields.colorScale);
    const int lastShade = static_cast<int>(shades.size()) - 1;
    parallelRows(size.height(), bandRows, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            std::size_t pixel = y * width;
            for (const auto &[cell, opacity] : sampler.row(y)) {
                raster.pixels[pixel] = fields.color ? shades[std::min(static_cast<int>(cell.color * lastShade), lastShade)] : 0xFFFFFFFF;
                values[pixel] = cell.frequency;
                opacities[pixel] = 256 * opacity;
                if (!turns.empty()) {
                    turns[pixel] = stripeTurns(fields.angles, cell);
                }
                ++pixel;
            }
        }
    });

    std::vector<float> texture;
    if (fields.frequency || fields.isOriented()) {
        GaborNoise noise{.seed = view.seed, .even = fields.angles != FieldSet::Angles::Scale};
        noise.shortest *= view.medium.pixelRatio;
        noise.longest *= view.medium.pixelRatio;
        const PixelSize pixels{size.width(), size.height()};
        const auto drift = view.followsFlow ? std::optional(driftOf(series, view.time, sampler, pixels)) : std::nullopt;
        texture = renderer.gaborTexture(noise, sampler.place(), {pixels, values, turns, drift ? &*drift : nullptr});
    }

    const Ground ground(series, sampler.place(), size, toPixel(view.medium.tone.background));
    parallelRows(size.height(), bandRows, [&](int first, int end) {
        if (!texture.empty()) {
            blendTexture(raster.part(0, first, raster.width, end - first),
                         std::span(texture).subspan(first * width, (end - first) * width));
        }
        for (int y = first; y < end; ++y) {
            for (int x = 0; x < raster.width; ++x) {
                if (const unsigned opacity = opacities[y * width + x]; opacity < 256) {
                    raster.row(y)[x] = blendPixels(ground.at(x, y), raster.row(y)[x], opacity);
                }
            }
        }
    });
    if (!fields.coast.isEmpty()) {
        paintCoast(picture, series, sampler.place(), view.medium);
    }
    return picture;
}

}
