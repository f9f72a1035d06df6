// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "color/dye.h"

#include <algorithm>
#include <cmath>

namespace Scenery
{
namespace
{

// Dark yellow is mud, so it turns toward amber by so many degrees for each unit of lightness that it loses.
constexpr double yellowHue = 100;
constexpr double yellowReach = 35;
constexpr double amberTurn = 95;

// The main color moves this far toward the dye's lightness, within limits that leave room for lighter and darker parts.
constexpr double lightnessPull = 0.75;
constexpr double darkestMain = 0.45;
constexpr double lightestMain = 0.8;
constexpr double darkestKept = 0.1;

// Of the difference in hue between two parts, a little is kept.
constexpr double keptHueShare = 0.15;
constexpr double mostKeptHue = 12;

}

Rgb shadeOfDye(Rgb dye, double lightness, double turn)
{
    const Oklch full = toOklch(dye);
    const double yellowness = std::max(1 - std::abs(std::remainder(full.hue - yellowHue, 360)) / yellowReach, 0.0);
    const double darker = std::max(full.lightness - lightness, 0.0);
    const double strength =
        darker > 0 ? lightness / full.lightness : std::sqrt(std::max(1 - lightness, 0.0) / std::max(1 - full.lightness, 0.01));
    return fromOklch(lightness, full.chroma * std::min(strength, 1.0), full.hue + turn - yellowness * darker * amberTurn);
}

Rgb dyed(Rgb color, Rgb main, Rgb dye)
{
    const Oklch own = toOklch(color);
    const Oklch from = toOklch(main);
    const double to = std::clamp(std::lerp(from.lightness, toOklch(dye).lightness, lightnessPull), darkestMain, lightestMain);
    const double end = own.lightness > from.lightness ? 1 : darkestKept;
    const double lightness = std::lerp(to, end, std::clamp((own.lightness - from.lightness) / (end - from.lightness), 0.0, 1.0));
    return shadeOfDye(dye, lightness, std::clamp(keptHueShare * std::remainder(own.hue - from.hue, 360), -mostKeptHue, mostKeptHue));
}

}
