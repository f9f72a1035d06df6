// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QRgb>

#include <span>

namespace Scenery
{

/// All their colors have an HSV value of 1, which leaves the value to the texture. None needs red to be told from green.
enum class ColorScale {
    /// From blue over yellow to red.
    Spectrum,
    /// From pale yellow over orange to red, ever darker.
    Sequential,
    /// From blue over white to orange.
    Diverging,
};

/// Evenly spaced from the low end to the high one.
std::span<const QRgb> shadesOf(ColorScale scale);

}
