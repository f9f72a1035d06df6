// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/icongrammar.h"
#include "grammar/rules/number.h"
#include "grammar/rules/piece.h"

namespace Scenery::Grammar::Rules
{

/// A look's colors. Each has a name, and a shade for every role. The first role is the main one.
class ColorTable
{
public:
    ColorTable() = default;
    ColorTable(const Yaml &roles, const Yaml &colors);

    std::vector<std::string_view> roleNames() const;
    /// What a paint comes to in a node whose own role is @p own. It is a role, or cutPaint.
    Paint resolve(Paint paint, Paint own) const;

    int count() const;
    const Term &term(int color) const;
    int indexOf(const Yaml &name) const;
    /// The color that a word has.
    int colorOf(Seed word) const;
    /// The one whose name suits @p color best.
    int nearest(Rgb color) const;
    Rgb mainShade(int color) const;

    /// By role. Where a role has several shades, the @p dice pick one.
    std::vector<Rgb> shades(int color, const Dice &dice, const Coloring &coloring) const;

private:
    struct Role {
        std::string name;
        Paint inlay;
        /// What a dark background adds to its lightness in Oklab.
        double lighterOnDark;
    };

    struct Color {
        Term term;
        Seed key;
        int weight;
        std::vector<std::vector<Rgb>> shades;
    };

    std::vector<Role> m_roles;
    std::vector<Color> m_colors;
};

/// The highest of @p weight lots that a name draws. The name with the highest wins, so a new name takes only its own share.
Seed highestLot(Seed seed, Seed name, int weight);

}
