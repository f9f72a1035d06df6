// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/bleach.h"

#include <algorithm>
#include <cmath>

namespace Scenery
{
namespace
{

/// Some of the texture stays even under the text, so that the bleaching goes unnoticed.
constexpr double mostBleach = 0.7;
/// Strokes cover about this share of a line of text; where the blurred ink is as dense, the bleaching is full.
constexpr float textDensity = 0.15F;

/// How much ink there is at each pixel, from 0 to 1.
struct Ink {
    explicit Ink(const Raster &picture)
        : width(picture.width)
        , height(picture.height)
        , amounts(static_cast<std::size_t>(width) * height)
    {
    }

    float *row(int y)
    {
        return amounts.data() + static_cast<std::size_t>(y) * width;
    }

    int width;
    int height;
    std::vector<float> amounts;
};

/// Replaces @p count values, @p step apart, by their means over @p reach neighbours on either side.
void boxBlur(float *values, int count, std::ptrdiff_t step, int reach, std::vector<double> &sums)
{
    sums.assign(count + 1, 0);
    for (int i = 0; i < count; ++i) {
        sums[i + 1] = sums[i] + values[i * step];
    }
    for (int i = 0; i < count; ++i) {
        const int first = std::max(0, i - reach);
        const int end = std::min(count, i + reach + 1);
        values[i * step] = static_cast<float>((sums[end] - sums[first]) / (end - first));
    }
}

void bleachAround(const Raster &picture, Ink &ink, int radius, float fullDensity, const Tone &tone)
{
    if (ink.amounts.empty()) {
        return;
    }
    radius = std::clamp(radius, 0, std::max(ink.width, ink.height));
    std::vector<double> sums;
    // Two boxes make a tent, which has no visible rim.
    for (const int reach : {radius / 2, radius - radius / 2}) {
        for (int y = 0; y < ink.height; ++y) {
            boxBlur(ink.row(y), ink.width, 1, reach, sums);
        }
        for (int x = 0; x < ink.width; ++x) {
            boxBlur(ink.row(0) + x, ink.height, ink.width, reach, sums);
        }
    }
    for (int y = 0; y < ink.height; ++y) {
        for (int x = 0; x < ink.width; ++x) {
            if (const double t = std::min(1.0F, ink.row(y)[x] / fullDensity); t > 0) {
                std::uint32_t &pixel = picture.row(y)[x];
                pixel = toPixel(mix(fromPixel(pixel), tone.background, mostBleach * t * (2 - t)));
            }
        }
    }
}

}

void bleach(const Raster &picture, const Raster &text, int radius, const Tone &tone)
{
    Ink ink(picture);
    for (int y = 0; y < std::min(ink.height, text.height); ++y) {
        std::transform(text.row(y), text.row(y) + std::min(ink.width, text.width), ink.row(y),
                       [](std::uint32_t pixel) { return (pixel >> 24) / 255.0F; });
    }
    bleachAround(picture, ink, radius, textDensity, tone);
}

void bleach(const Raster &picture, std::span<const PixelRect> labels, int radius, const Tone &tone)
{
    Ink ink(picture);
    const auto within = [](std::int64_t position, int size) { return static_cast<int>(std::clamp<std::int64_t>(position, 0, size)); };
    for (const PixelRect &label : labels) {
        const int left = within(label.x, ink.width);
        const int right = std::max(left, within(std::int64_t{label.x} + label.width, ink.width));
        for (int y = within(label.y, ink.height); y < within(std::int64_t{label.y} + label.height, ink.height); ++y) {
            std::fill(ink.row(y) + left, ink.row(y) + right, 1.0F);
        }
    }
    bleachAround(picture, ink, radius, 1, tone);
}

}
