// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <cmath>

namespace Scenery
{

/// The range that a parameter from 0 to 1 stands for. It may fall as well as rise.
struct Span {
    double from;
    double to;

    double at(double share) const
    {
        return std::lerp(from, to, share);
    }

    /// For sizes, whose ratios matter.
    double ratioAt(double share) const
    {
        return from * std::pow(to / from, share);
    }
};

}
