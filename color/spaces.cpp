// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "color/spaces.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace Scenery
{
namespace
{

using Vector = std::array<double, 3>;
using Matrix = std::array<Vector, 3>;

constexpr Matrix linearToXyz = {{{0.4124564, 0.3575761, 0.1804375}, {0.2126729, 0.7151522, 0.0721750}, {0.0193339, 0.1191920, 0.9503041}}};
constexpr Matrix xyzToLinear = {
    {{3.2404542, -1.5371385, -0.4985314}, {-0.9692660, 1.8760108, 0.0415560}, {0.0556434, -0.2040259, 1.0572252}}};
constexpr Vector d65 = {0.95047, 1, 1.08883};

constexpr Matrix oklabToCones = {{{1, 0.3963377774, 0.2158037573}, {1, -0.1055613458, -0.0638541728}, {1, -0.0894841775, -1.2914855480}}};
constexpr Matrix linearToCones = {
    {{0.4122214708, 0.5363325363, 0.0514459929}, {0.2119034982, 0.6806995451, 0.1073969566}, {0.0883024619, 0.2817188376, 0.6299787005}}};
constexpr Matrix conesToOklab = {{{0.2104542553, 0.7936177850, -0.0040720468},
                                  {1.9779984951, -2.4285922050, 0.4505937099},
                                  {0.0259040371, 0.7827717662, -0.8086757660}}};
constexpr Matrix conesToLinear = {{{4.0767416621, -3.3077115913, 0.2309699292},
                                   {-1.2684380046, 2.6097574011, -0.3413193965},
                                   {-0.0041960863, -0.7034186147, 1.7076147010}}};

/// Below this, CIE's cube root gives way to a straight line.
constexpr double labKnee = 6.0 / 29;

Vector operator*(const Matrix &matrix, const Vector &vector)
{
    Vector product;
    std::ranges::transform(matrix, product.begin(),
                           [&](const Vector &row) { return row[0] * vector[0] + row[1] * vector[1] + row[2] * vector[2]; });
    return product;
}

double cube(double value)
{
    return value * value * value;
}

double compress(double share)
{
    return share > cube(labKnee) ? std::cbrt(share) : share / (3 * labKnee * labKnee) + 4.0 / 29;
}

double expand(double value)
{
    return value > labKnee ? cube(value) : 3 * labKnee * labKnee * (value - 4.0 / 29);
}

Vector toXyz(Rgb color)
{
    return linearToXyz * Vector{toLinear(color.r), toLinear(color.g), toLinear(color.b)};
}

Vector labToLinear(double l, double a, double b)
{
    const double y = (l + 16) / 116;
    return xyzToLinear * Vector{d65[0] * expand(y + a / 500), expand(y), d65[2] * expand(y - b / 200)};
}

Vector oklabToLinear(double l, double a, double b)
{
    const Vector cones = oklabToCones * Vector{l, a, b};
    return conesToLinear * Vector{cube(cones[0]), cube(cones[1]), cube(cones[2])};
}

/// Bisects the chroma at constant lightness and hue.
Rgb fitToGamut(Vector (*toLinearRgb)(double, double, double), double lightness, double chroma, double hue)
{
    const double a = chroma * std::cos(hue * std::numbers::pi / 180);
    const double b = chroma * std::sin(hue * std::numbers::pi / 180);
    const auto fits = [&](double share) {
        return std::ranges::all_of(toLinearRgb(lightness, a * share, b * share), [](double light) { return light >= 0 && light <= 1; });
    };
    double share = 1;
    if (!fits(share)) {
        share = 0;
        for (int halving = 1; halving <= 12; ++halving) {
            const double step = 1.0 / (1 << halving);
            share += fits(share + step) ? step : 0;
        }
    }
    const Vector light = toLinearRgb(lightness, a * share, b * share);
    const auto encode = [](double value) { return fromLinear(std::clamp(value, 0.0, 1.0)); };
    return {encode(light[0]), encode(light[1]), encode(light[2])};
}

}

double toLinear(double channel)
{
    return channel <= 0.04045 ? channel / 12.92 : std::pow((channel + 0.055) / 1.055, 2.4);
}

double fromLinear(double light)
{
    return light <= 0.0031308 ? light * 12.92 : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
}

double luminance(Rgb color)
{
    return toXyz(color)[1];
}

double lightnessOfLuminance(double y)
{
    return 116 * compress(y) - 16;
}

double luminanceOfLightness(double l)
{
    return expand((l + 16) / 116);
}

Lab toLab(Rgb color)
{
    const Vector xyz = toXyz(color);
    const double y = compress(xyz[1]);
    return {116 * y - 16, 500 * (compress(xyz[0] / d65[0]) - y), 200 * (y - compress(xyz[2] / d65[2]))};
}

Hsv toHsv(Rgb color)
{
    const auto [low, high] = std::minmax({color.r, color.g, color.b});
    const double spread = high - low;
    if (spread <= 0) {
        return {0, 0, high};
    }
    double sector = 4 + (color.r - color.g) / spread;
    if (high == color.r) {
        sector = std::fmod(6 + (color.g - color.b) / spread, 6);
    } else if (high == color.g) {
        sector = 2 + (color.b - color.r) / spread;
    }
    return {sector * 60, spread / high, high};
}

Rgb fromHsv(Hsv color)
{
    const auto channel = [&](double offset) {
        const double turned = offset + color.h / 60;
        const double sector = turned - 6 * std::floor(turned / 6);
        return color.v * (1 - color.s * std::clamp(std::min(sector, 4 - sector), 0.0, 1.0));
    };
    return {channel(5), channel(3), channel(1)};
}

Rgb fromLch(double lightness, double chroma, double hue)
{
    return fitToGamut(labToLinear, lightness, chroma, hue);
}

Rgb fromOklch(double lightness, double chroma, double hue)
{
    return fitToGamut(oklabToLinear, lightness, chroma, hue);
}

Oklch toOklch(Rgb color)
{
    Vector cones = linearToCones * Vector{toLinear(color.r), toLinear(color.g), toLinear(color.b)};
    std::ranges::transform(cones, cones.begin(), [](double cone) { return std::cbrt(cone); });
    const auto [lightness, a, b] = conesToOklab * cones;
    return {lightness, std::hypot(a, b), std::atan2(b, a) * 180 / std::numbers::pi};
}

Rgb mix(Rgb from, Rgb to, double amount)
{
    return {std::lerp(from.r, to.r, amount), std::lerp(from.g, to.g, amount), std::lerp(from.b, to.b, amount)};
}

std::uint32_t toPixel(Rgb color)
{
    const auto byte = [](double channel) { return static_cast<std::uint32_t>(std::lround(std::clamp(channel, 0.0, 1.0) * 255)); };
    return 0xFF000000 | byte(color.r) << 16 | byte(color.g) << 8 | byte(color.b);
}

Rgb fromPixel(std::uint32_t pixel)
{
    return {(pixel >> 16 & 0xFF) / 255.0, (pixel >> 8 & 0xFF) / 255.0, (pixel & 0xFF) / 255.0};
}

}
