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

/// The colours of one icon: the clan's, the family's and the file's own, and two neutrals.
class Palette
{
public:
    enum Paint { Main, Second, Accent, Pale, Deep, PaintCount };

    Palette(const Design &design, Colouring colouring);

    Rgb colour(Paint paint) const;
    /// The outline of a part in this paint: a deep shade of it, which holds on white, on black and on the selection colour.
    Rgb rim(Paint paint) const;
    /// The paint of a node whose parent has the paint @p ground.
    Paint paintOf(const Node &node, Paint ground) const;

private:
    /// The first of the paints that differs enough in lightness from the ground, and from the marking on it.
    Paint standingOut(std::initializer_list<Paint> paints, Paint ground) const;

    std::array<Rgb, PaintCount> m_colours;
    std::array<Rgb, PaintCount> m_rims;
    std::array<double, PaintCount> m_lightness;
    int m_trim;
    bool m_marked;
};

}
