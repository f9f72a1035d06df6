// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/swatch.h"

#include "color/contrast.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace Scenery
{
namespace
{

using Range = ToneTable::Range;

/// WCAG's least contrast for large text, which is kept even at full strength.
constexpr double fullStrengthContrast = 3;
/// The share of its own contrast that a scheme keeps if it is below 4.5:1 to begin with.
constexpr double poorSchemeShare = 0.9;
/// Rounding to 8 bits, on the CPU or the GPU, moves a channel by less than this.
constexpr double roundingMargin = 0.6 / 255;
/// WCAG adds this to both luminances of a contrast ratio.
constexpr double flare = 0.05;

double onWheel(const std::array<double, 8> &wheel, double turns)
{
    const double position = (turns - std::floor(turns)) * (wheel.size() - 1);
    const auto step = std::min(static_cast<std::size_t>(position), wheel.size() - 2);
    return std::lerp(wheel[step], wheel[step + 1], position - step);
}

/// Oklab keeps a hue steady from light to dark, but contrast is defined by CIE lightness.
Rgb colorOf(double lightness, double chroma, double hue)
{
    const double wanted = std::cbrt(luminanceOfLightness(lightness));
    double guess = wanted;
    Rgb color;
    for (int round = 0; round < 3; ++round) {
        color = fromOklch(std::clamp(guess, 0.0, 1.0), chroma, hue);
        guess += wanted - std::cbrt(luminance(color));
    }
    return color;
}

/// @p color, mixed with black or white light. A gray stays exactly gray.
Rgb shadeOf(Rgb color, double lightness)
{
    const double from = luminance(color);
    const double to = luminanceOfLightness(lightness);
    const double pole = to > from ? 1 : 0;
    const double amount = to == from ? 0 : (to - from) / (pole - from);
    const auto shade = [&](double channel) { return fromLinear(std::lerp(toLinear(channel), pole, amount)); };
    return {shade(color.r), shade(color.g), shade(color.b)};
}

Rgb inRange(const ToneTable &table, const Swatch &swatch, const Range &range, const Tone &tone)
{
    const double lightness = std::clamp(std::lerp(range.near, range.far, swatch.depth), 0.0, 100.0);
    if (tone.monochrome) {
        return shadeOf(tone.background, lightness);
    }
    double hue = onWheel(table.wheel, swatch.hue);
    double saturation = swatch.saturation;
    if (table.darkWheel && tone.isDark() && !tone.exactHue) {
        hue = onWheel(table.darkWheel->hues, swatch.hue);
        saturation = std::lerp(table.darkWheel->leastSaturation, 1.0, saturation) * onWheel(table.darkWheel->chromas, swatch.hue);
    }
    const double yellowness = std::max(0.0, 1 - std::pow((hue - table.yellowHue) / table.yellowReach, 2));
    const double darkness = range.far < range.near ? swatch.depth : 1 - swatch.depth;
    const double chroma = saturation * std::lerp(range.nearChroma, range.farChroma, swatch.depth);
    return colorOf(lightness + yellowness * darkness * range.yellowLift, chroma * std::lerp(1.0, range.yellowChroma, yellowness), hue);
}

/// The luminance nearest to the text's that a pixel may have.
double luminanceLimit(const Tone &tone, double excess)
{
    const double own = contrastRatio(tone.text, tone.background);
    const double atDefault = own >= readableContrast ? readableContrast : std::max(1.0, own * poorSchemeShare);
    const double ratio = std::lerp(atDefault, std::min(atDefault, fullStrengthContrast), excess);
    const double text = luminance(tone.text) + flare;
    return std::clamp((tone.isDark() ? text / ratio : text * ratio) - flare, 0.0, 1.0);
}

/// The range beside the scheme's background. Where the text leaves too little room, it moves to the background's other side.
Range backdropRange(const ToneTable &table, const Tone &tone, double excess, double limit)
{
    const Range &base = tone.isDark() ? table.darkBackdrop : table.lightBackdrop;
    const double towardsText = tone.isDark() ? 1 : -1;
    const double background = toLab(tone.background).l;
    const double far = background + towardsText * base.far * (1 + excess);
    const double overshoot = std::max(0.0, towardsText * (far - lightnessOfLuminance(limit)));
    const double near = std::clamp(background + towardsText * (base.near - overshoot), 0.0, 100.0);
    const double reachable = far - towardsText * overshoot;
    const double lift = base.yellowLift * std::abs(reachable - near) / (base.far - base.near);
    return {near, reachable, base.nearChroma * (1 + excess), base.farChroma * (1 + excess), lift, base.yellowChroma};
}

/**
 * Kernels mix stored sRGB values, and luminance is convex in those. So no mixture is lighter than its lightest color,
 * and none is darker than the gray of the least luma, because luma does mix linearly.
 */
Rgb keptReadable(Rgb color, bool dark, double limit)
{
    if (dark) {
        const auto tooLight = [limit](Rgb c) {
            return luminance({c.r + roundingMargin, c.g + roundingMargin, c.b + roundingMargin}) > limit;
        };
        constexpr int mostSteps = 200;
        for (int step = 0; step < mostSteps && tooLight(color); ++step) {
            color = mix(color, Rgb{}, 0.02);
        }
        return color;
    }
    const double luma = color.r * luminance({1, 0, 0}) + color.g * luminance({0, 1, 0}) + color.b * luminance({0, 0, 1});
    const double least = std::min(1.0, fromLinear(limit) + roundingMargin);
    return luma >= least ? color : mix(color, Rgb{1, 1, 1}, (least - luma) / (1 - luma));
}

}

double placeOnWheel(const ToneTable &table, double hue)
{
    const auto &wheel = table.wheel;
    hue -= 360 * std::floor((hue - wheel.front()) / 360);
    const auto *const next = std::upper_bound(wheel.begin() + 1, wheel.end() - 1, hue);
    return (static_cast<double>(next - wheel.begin()) - (*next - hue) / (*next - next[-1])) / static_cast<double>(wheel.size() - 1);
}

Rgb toned(const ToneTable &table, const Swatch &swatch, const Tone &tone)
{
    if (tone.use == Tone::Use::Icon) {
        return inRange(table, swatch, tone.isDark() ? table.darkIcon : table.lightIcon, tone);
    }
    if (tone.strength <= 0) {
        return tone.background;
    }
    const double strength = std::min(tone.strength, 100) / static_cast<double>(Tone::defaultStrength);
    const double excess = std::max(0.0, strength - 1);
    const double limit = luminanceLimit(tone, excess);
    const Rgb color = inRange(table, swatch, backdropRange(table, tone, excess, limit), tone);
    return keptReadable(mix(tone.background, color, std::min(1.0, strength)), tone.isDark(), limit);
}

}
