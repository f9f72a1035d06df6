// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fieldpicture.h"

#include "maps/fields/fieldsampler.h"
#include "textures/core/parallel.h"
#include "textures/gabor/drift.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <numbers>

namespace Scenery
{
namespace
{

/// Blue to red without green, for color-blind readers. Each has an HSV value of 1, which leaves the value to the texture.
constexpr std::array colorScale{Rgb{0.25, 0.45, 1}, Rgb{0.55, 0.88, 1}, Rgb{1, 0.93, 0.5}, Rgb{1, 0.3, 0.22}};

Rgb colorOf(double share)
{
    const double position = share * (colorScale.size() - 1);
    const auto step = std::min(static_cast<std::size_t>(position), colorScale.size() - 2);
    const Rgb color = mix(colorScale[step], colorScale[step + 1], position - step);
    const double value = std::max({color.r, color.g, color.b});
    return {color.r / value, color.g / value, color.b / value};
}

QRgb pixelOf(float share)
{
    constexpr int shades = 1024;
    static const auto table = [] {
        std::array<QRgb, shades + 1> pixels{};
        for (int i = 0; i <= shades; ++i) {
            pixels[i] = toPixel(colorOf(1.0 * i / shades));
        }
        return pixels;
    }();
    return table[std::min(static_cast<int>(share * shades), shades)];
}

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
GaborDrift driftOf(const FieldSeries &series, double time, const GaborView &place, PixelSize size)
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
                const std::complex<double> point = std::complex(place.left, place.top) + pixel / place.zoom;
                return (point - back(point)) * place.zoom;
            });
        }
    }
    return drift;
}

/// @p amount of the second is from 0 to 256.
QRgb between(QRgb one, QRgb other, unsigned amount)
{
    const auto pair = [&](int shift) {
        return (((one >> shift & 0xFF00FF) * (256 - amount) + (other >> shift & 0xFF00FF) * amount) >> 8 & 0xFF00FF) << shift;
    };
    return pair(0) | pair(8);
}

/// What shows where the fields do not: the base within their edge, on the background.
class Ground
{
public:
    Ground(const FieldSeries &series, const GaborView &place, QSize size, Rgb background)
        : m_background(toPixel(background))
        , m_columns(size.width())
        , m_rows(size.height())
    {
        if (const std::optional<BasePicture> &base = series.fields().base) {
            const FieldData &field = *series.fields().all().front();
            Axis rows = field.rows;
            rows.size = series.sliceSize().height();
            m_image = base->image;
            findPlaces(m_columns, base->columns, field.columns, place.left, place.zoom);
            findPlaces(m_rows, base->rows, rows, place.top, place.zoom);
        }
    }

    QRgb at(int x, int y) const
    {
        const Place &column = m_columns[x];
        const Place &row = m_rows[y];
        if (column.first < 0 || row.first < 0) {
            return m_background;
        }
        const auto inRow = [&](int index) {
            const auto *pixels = reinterpret_cast<const QRgb *>(m_image.constScanLine(index));
            return between(pixels[column.first], pixels[column.next], column.amount);
        };
        const QRgb base = between(inRow(row.first), inRow(row.next), row.amount);
        return 0xFF000000 | (base + between(m_background, 0, qAlpha(base) + (qAlpha(base) > 0)));
    }

private:
    struct Place {
        int first = -1;
        int next = -1;
        unsigned amount = 0;
    };

    static void findPlaces(std::vector<Place> &places, const Axis &base, const Axis &field, double corner, double zoom)
    {
        for (std::size_t pixel = 0; pixel < places.size(); ++pixel) {
            const double onField = corner + (pixel + 0.5) / zoom;
            if (const double onBase = onField >= 0 && onField <= field.size ? placeOnBase(base, field, onField) : NAN;
                !std::isnan(onBase)) {
                const double inside = std::clamp(onBase - 0.5, 0.0, base.size - 1.0);
                const int first = static_cast<int>(inside);
                places[pixel] = {first, static_cast<int>(std::ceil(inside)), static_cast<unsigned>(256 * (inside - first))};
            }
        }
    }

    QRgb m_background;
    QImage m_image;
    std::vector<Place> m_columns;
    std::vector<Place> m_rows;
};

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
    parallelRows(size.height(), bandRows, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            std::size_t pixel = y * width;
            for (const auto &[cell, opacity] : sampler.row(y)) {
                raster.pixels[pixel] = fields.color ? pixelOf(cell.color) : 0xFFFFFFFF;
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
        const auto drift = view.followsFlow ? std::optional(driftOf(series, view.time, sampler.place(), pixels)) : std::nullopt;
        texture = renderer.gaborTexture(noise, sampler.place(), {pixels, values, turns, drift ? &*drift : nullptr});
    }

    const Ground ground(series, sampler.place(), size, view.medium.tone.background);
    parallelRows(size.height(), bandRows, [&](int first, int end) {
        if (!texture.empty()) {
            blendTexture(raster.part(0, first, raster.width, end - first),
                         std::span(texture).subspan(first * width, (end - first) * width));
        }
        for (int y = first; y < end; ++y) {
            for (int x = 0; x < raster.width; ++x) {
                if (const unsigned opacity = opacities[y * width + x]; opacity < 256) {
                    raster.row(y)[x] = between(ground.at(x, y), raster.row(y)[x], opacity);
                }
            }
        }
    });
    return picture;
}

}
