// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/palette.h"

#include "color/dye.h"
#include "grammar/look1/tables.h"

namespace Scenery::Grammar
{
namespace
{

// All in Oklab: lightness from 0 to 1, chroma to about 0.3, hue in degrees.
struct Tone {
    double lightness;
    double chroma;
    double hue;
};

/// The slot of a seed that picks colors. The slots that pick shapes count up from 0.
constexpr std::uint64_t colorSlot = 2000;

using AccentRule = PaletteTable::AccentRule;

constexpr double orange = 50;
constexpr double yellow = 102;

double hueDistance(double from, double to)
{
    return std::remainder(to - from, 360);
}

/// 1 at yellow, falling to 0 at red and at teal.
double yellowness(double hue)
{
    const double distance = std::abs(hueDistance(yellow, hue)) / 75;
    return distance < 1 ? 0.5 + 0.5 * std::cos(pi * distance) : 0;
}

/// Dark yellow is mud. As a painter would, this turns it towards amber or towards leaf green.
Tone unmuddied(Tone tone)
{
    const double offset = hueDistance(yellow, tone.hue);
    const double clearance = std::clamp((0.86 - tone.lightness) * 190, 0.0, offset < 8 ? 52.0 : 40.0);
    if (std::abs(offset) < clearance) {
        tone.hue = yellow + (offset < 8 ? -clearance : clearance);
    }
    return tone;
}

Tone mainTone(const PaletteTable &table, Seed clan, double hueShift)
{
    Random random(derive(clan, colorSlot));
    // Even steps in hue give more blues and purples than the eye tells apart, so the circle is bent towards orange.
    const double turn = random.uniform(-180, 180);
    const double hue = orange + turn - 14 * std::sin(turn * pi / 180) + hueShift;
    const double lightness = random.uniform(table.darkest + 0.22 * yellowness(hue), table.lightest - 0.07 * (1 - yellowness(hue)));
    const double chroma = random.uniform(0.125, table.mostChroma);
    return {lightness, random.chance(table.mutedShare) ? 0.05 : chroma, hue};
}

/// It drifts away from yellow, near which unmuddied() would undo it.
Tone drifted(const PaletteTable &table, const Tone &tone, const Mutation &mutation)
{
    const double outward = tone.chroma + mutation.driftOutward;
    const double across = std::copysign(mutation.driftAcross, hueDistance(yellow, tone.hue));
    return {tone.lightness, std::min(std::hypot(outward, across), table.mostChroma), tone.hue + std::atan2(across, outward) * 180 / pi};
}

Tone secondTone(const PaletteTable &table, const Design &design, const Tone &main)
{
    const NameSeeds &seeds = design.seeds();
    // The lightness and the way round the hue circle are the clan's, so that a clan is known in grayscale too.
    Random random(derive(seeds.clan, colorSlot + 1));
    const double way = random.chance(0.5) ? 1 : -1;
    const double hue = main.hue + way * table.harmonies[Random(derive(seeds.family, colorSlot)).integer(0, table.harmonies.size() - 1)];
    const double step = random.uniform(table.leastStep + 0.01, 0.22);
    const bool lighter = random.chance(0.6) ? main.lightness + table.leastStep < 0.92 : main.lightness - table.leastStep < table.darkest;
    const auto stepped = [&](double by) { return std::clamp(main.lightness + (lighter ? by : -by), table.darkest - 0.01, 0.92); };
    const double further = table.secondSteps[design.mutation().trim];
    const double lightness = stepped(step + further);
    // Where the range of lightness leaves no room for the trim, it shows as a loss of chroma.
    const double unshown = further - std::abs(lightness - stepped(step));
    return {lightness, random.uniform(0.1, 0.15) - 0.4 * unshown, hue + table.secondTurns[design.mutation().accent]};
}

Tone accentTone(const PaletteTable &table, int accent, const Tone &main)
{
    const AccentRule &rule = table.accents[accent];
    // The upper and lower levels flank the main color, or lie both on one side of it where it is very light or dark.
    const double upper = main.lightness > 0.72 ? -1 : (main.lightness < 0.66 ? 1.5 : 1);
    const double lower = main.lightness > 0.72 ? -1.6 : (main.lightness < 0.66 ? 1 : -1);
    const std::array levels = {0.965, main.lightness + upper * table.accentStep, main.lightness + lower * table.accentStep,
                               std::min(main.lightness - table.leastStep, 0.43)};
    return {levels[rule.level], rule.chroma, main.hue + rule.hueOffset};
}

Tone rimTone(const Tone &fill, bool dark)
{
    return unmuddied({(dark ? 0.22 : 0.17) + 0.33 * fill.lightness, std::min(fill.chroma * 0.8 + 0.01, 0.11), fill.hue});
}

}

Palette::Palette(const Design &design, Coloring coloring)
    : m_leastStep(design.tables().palette.leastStep)
    , m_trim(design.mutation().trim)
    , m_marked(design.mutation().marking != 0)
{
    const PaletteTable &table = design.tables().palette;
    const Tone main = drifted(table, unmuddied(mainTone(table, design.seeds().clan, design.mutation().hueShift)), design.mutation());
    std::array<Tone, PaintCount> tones = {
        main,
        secondTone(table, design, main),
        accentTone(table, design.mutation().accent, main),
        Tone{0.975, 0.02, yellow - 10},
        Tone{0.34, 0.07, main.hue},
    };
    if (coloring.ink) {
        const Tone paper = {coloring.dark ? 0.24 : 0.99, 0, 0};
        const Tone ink = {coloring.dark ? 0.95 : 0.24, 0, 0};
        tones = {paper, paper, ink, paper, ink};
    }
    for (int paint = 0; paint < PaintCount; ++paint) {
        const Tone tone = paint == Pale ? tones[paint] : unmuddied(tones[paint]);
        m_colors[paint] = fromOklch(tone.lightness, tone.chroma, tone.hue);
        m_lightness[paint] = tone.lightness;
        const Tone rim = coloring.ink ? tones[Deep] : rimTone(paint == Pale ? main : tone, coloring.dark);
        m_rims[paint] = fromOklch(rim.lightness, rim.chroma, rim.hue);
    }
    if (coloring.dye) {
        const auto dye = [main = m_colors[Main], wanted = *coloring.dye](Rgb color) { return dyed(color, main, wanted); };
        std::ranges::transform(m_colors, m_colors.begin(), dye);
        std::ranges::transform(m_rims, m_rims.begin(), dye);
    }
}

Rgb Palette::color(Paint paint) const
{
    return m_colors[paint];
}

Rgb Palette::rim(Paint paint) const
{
    return m_rims[paint];
}

Palette::Paint Palette::standingOut(std::initializer_list<Paint> paints, Paint ground) const
{
    const auto standsOut = [&](Paint paint) {
        const auto step = [&](Paint other) { return std::abs(m_lightness[paint] - m_lightness[other]); };
        return step(ground) >= m_leastStep && (ground != Main || !m_marked || step(Accent) >= m_leastStep * 0.6);
    };
    const auto *found = std::ranges::find_if(paints, standsOut);
    // In ink every part is outlined, so paper shows on either ground.
    return found != paints.end() ? *found : (m_colors[Main] == m_colors[Pale] ? Pale : Deep);
}

Palette::Paint Palette::paintOf(const Node &node, Paint ground) const
{
    switch (node.role) {
    case Role::Root:
        return Main;
    case Role::Arm:
        return ground;
    case Role::Leg:
    case Role::Limb:
    case Role::Bead:
    case Role::Head:
        return node.level == 2 ? Second : (ground == Second && m_trim % 2 == 0 ? Main : Accent);
    case Role::Eye:
        return Pale;
    case Role::Pupil:
    case Role::Mouth:
        return Deep;
    case Role::Inlay:
        break;
    }
    if (ground == Main) {
        return m_trim == 1 ? standingOut({Pale, Second}, ground) : standingOut({Second, Pale}, ground);
    }
    return m_trim >= 2 ? standingOut({Accent, Pale, Main}, ground) : standingOut({Main, Pale, Second}, ground);
}

}
