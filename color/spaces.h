// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <cstdint>

namespace Scenery
{

/// sRGB as it is stored, each channel from 0 to 1.
struct Rgb {
    double r = 0;
    double g = 0;
    double b = 0;

    bool operator==(const Rgb &) const = default;
};

/// CIE L*a*b* under D65; l runs from 0 to 100.
struct Lab {
    double l = 0;
    double a = 0;
    double b = 0;
};

/// Hue in degrees; saturation and value from 0 to 1.
struct Hsv {
    double h = 0;
    double s = 0;
    double v = 0;
};

double toLinear(double channel);
double fromLinear(double light);

/// Relative luminance (CIE Y), from 0 to 1.
double luminance(Rgb color);
double lightnessOfLuminance(double y);
double luminanceOfLightness(double l);

Lab toLab(Rgb color);
Hsv toHsv(Rgb color);
Rgb fromHsv(Hsv color);

/// The color of this CIE lightness (0 to 100), chroma and hue (degrees), with as much of the chroma as sRGB holds.
Rgb fromLch(double lightness, double chroma, double hue);

/// Likewise in Oklab, whose hues hold steadier as lightness changes. Lightness runs from 0 to 1, chroma to about 0.3.
Rgb fromOklch(double lightness, double chroma, double hue);

struct Oklch {
    double lightness = 0;
    double chroma = 0;
    double hue = 0;
};
Oklch toOklch(Rgb color);

Rgb mix(Rgb from, Rgb to, double amount);

/// 0xFFRRGGBB, as in QRgb.
std::uint32_t toPixel(Rgb color);
Rgb fromPixel(std::uint32_t pixel);

}
