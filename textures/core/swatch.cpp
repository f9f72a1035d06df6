// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/swatch.h"

#include "color/contrast.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace Scenery
{
namespace
{

/// CIE lightness at depth 0 and 1, and Oklab chroma at full saturation.
struct Range {
    double near;
    double far;
    double nearChroma;
    double farChroma;
};

// Backdrops at the default strength; lightness counts from the background's, towards the text.
// The light range stays above the paper's L* 80 on white. Dark colours need less chroma to look as colourful.
constexpr Range lightBackdrop{1.5, 18.5, 0.034, 0.066};
constexpr Range darkBackdrop{1, 19, 0.028, 0.056};
// Icons must stand out from either scheme, so their lightness is absolute.
constexpr Range lightIcon{90, 42, 0.10, 0.17};
constexpr Range darkIcon{34, 84, 0.11, 0.15};

/// Oklab's hues for the seven steps of the wheel, and for the first again.
constexpr std::array wheel{18.0, 58.0, 98.0, 148.0, 200.0, 258.0, 325.0, 378.0};

/// WCAG's least contrast for large text, which is kept even at full strength.
constexpr double fullStrengthContrast = 3;
/// The share of its own contrast that a scheme keeps if it is below 4.5:1 to begin with.
constexpr double poorSchemeShare = 0.9;
/// Rounding to 8 bits, on the CPU or the GPU, moves a channel by less than this.
constexpr double roundingMargin = 0.6 / 255;
/// WCAG adds this to both luminances of a contrast ratio.
constexpr double flare = 0.05;

double oklabHue(double turns)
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

Rgb inRange(const Swatch &swatch, const Range &range, const Tone &tone)
{
    const double lightness = std::clamp(std::lerp(range.near, range.far, swatch.depth), 0.0, 100.0);
    if (tone.monochrome) {
        const Lab tint = toLab(tone.background);
        return fromLch(lightness, std::hypot(tint.a, tint.b), std::atan2(tint.b, tint.a) * 180 / std::numbers::pi);
    }
    return colorOf(lightness, swatch.saturation * std::lerp(range.nearChroma, range.farChroma, swatch.depth), oklabHue(swatch.hue));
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
Range backdropRange(const Tone &tone, double excess, double limit)
{
    const Range &base = tone.isDark() ? darkBackdrop : lightBackdrop;
    const double towardsText = tone.isDark() ? 1 : -1;
    const double background = toLab(tone.background).l;
    const double far = background + towardsText * base.far * (1 + excess);
    const double overshoot = std::max(0.0, towardsText * (far - lightnessOfLuminance(limit)));
    const double near = std::clamp(background + towardsText * (base.near - overshoot), 0.0, 100.0);
    return {near, far - towardsText * overshoot, base.nearChroma * (1 + excess), base.farChroma * (1 + excess)};
}

/**
 * Kernels mix stored sRGB values, and luminance is convex in those. So no mixture is lighter than its lightest colour,
 * and none is darker than the grey of the least luma, because luma does mix linearly.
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

Rgb toned(const Swatch &swatch, const Tone &tone)
{
    if (tone.use == Tone::Use::Icon) {
        return inRange(swatch, tone.isDark() ? darkIcon : lightIcon, tone);
    }
    if (tone.strength <= 0) {
        return tone.background;
    }
    const double strength = std::min(tone.strength, 100) / static_cast<double>(Tone::defaultStrength);
    const double excess = std::max(0.0, strength - 1);
    const double limit = luminanceLimit(tone, excess);
    const Rgb color = inRange(swatch, backdropRange(tone, excess, limit), tone);
    return keptReadable(mix(tone.background, color, std::min(1.0, strength)), tone.isDark(), limit);
}

}
