// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"
#include "grammar/design.h"

namespace Scenery::Grammar
{

struct Colouring {
    /// Whether the icon is for a dark background.
    bool dark = false;
    /// Ink and paper only, as in the method's own doodles.
    bool ink = false;

    bool operator==(const Colouring &) const = default;
};

/// The colours of one icon: the clan's, the family's and the file's own, and three neutrals tinted like the first.
class Palette
{
public:
    enum Paint { Main, Second, Accent, Pale, Deep, Rim, PaintCount };

    Palette(const Design &design, Colouring colouring);

    Rgb colour(Paint paint) const;
    /// The paint of a node whose parent has the paint @p ground.
    Paint paintOf(const Node &node, Paint ground) const;

private:
    /// The first of the paints that differs enough in lightness from the ground.
    Paint standingOut(std::initializer_list<Paint> paints, Paint ground) const;

    std::array<Rgb, PaintCount> m_colours;
    std::array<double, PaintCount> m_lightness;
    int m_trim;
};

}
