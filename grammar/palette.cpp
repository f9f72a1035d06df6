// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/palette.h"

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

/// The slot of a seed that picks colours. The slots that pick shapes count up from 0.
constexpr std::uint64_t colourSlot = 2000;

constexpr double darkest = 0.5;
constexpr double lightest = 0.88;
/// Neighbouring parts differ by this much in lightness, which carries an icon through greyscale and colour blindness.
constexpr double leastStep = 0.14;
constexpr double mutedShare = 0.1;

/// From the main hue to the second: neighbours, triads and complements.
constexpr std::array harmonies = {-150.0, -115.0, -70.0, -40.0, 40.0, 70.0, 115.0, 150.0, 180.0};

struct AccentRule {
    double hueOffset;
    double lightnessOffset;
    double chroma;
};

// Ordered so that consecutive entries are unlike each other. They stay near the main hue, which keeps the clan known.
constexpr std::array<AccentRule, Mutation::accents> accents = {{
    {0, 0.5, 0.035}, // Cream
    {-48, -0.17, 0.15},
    {55, 0.17, 0.14},
    {0, -0.26, 0.11}, // A shade
    {-60, 0.17, 0.13},
    {48, -0.17, 0.15},
    {180, 0.2, 0.1},
}};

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

Tone mainTone(Seed clan, double hueShift)
{
    Random random(derive(clan, colourSlot));
    const double hue = random.uniform(0, 360) + hueShift;
    const double lightness = random.uniform(darkest + 0.22 * yellowness(hue), lightest - 0.07 * (1 - yellowness(hue)));
    const double chroma = random.uniform(0.125, 0.185);
    return {lightness, random.chance(mutedShare) ? 0.05 : chroma, hue};
}

Tone secondTone(Seed family, const Tone &main)
{
    Random random(derive(family, colourSlot + 1));
    const double hue = main.hue + harmonies[random.integer(0, harmonies.size() - 1)];
    const double step = random.uniform(leastStep + 0.01, 0.28);
    // Yellows go lighter where they can, and the rest at random.
    const bool lighter = random.chance(0.5 + yellowness(hue)) ? main.lightness + leastStep < 0.92 : main.lightness - leastStep < darkest;
    return {std::clamp(main.lightness + (lighter ? step : -step), darkest - 0.01, 0.92), random.uniform(0.11, 0.17), hue};
}

Tone accentTone(int accent, const Tone &main)
{
    const AccentRule &rule = accents[accent];
    double lightness = main.lightness + rule.lightnessOffset;
    if (std::abs(std::clamp(lightness, 0.4, 0.96) - main.lightness) < 0.1) {
        lightness = main.lightness - rule.lightnessOffset * 1.8;
    }
    return {std::clamp(lightness, 0.4, 0.96), rule.chroma, main.hue + rule.hueOffset};
}

}

Palette::Palette(const Design &design, Colouring colouring)
    : m_trim(design.mutation().trim)
{
    const Tone main = mainTone(design.seeds().clan, design.mutation().hueShift);
    std::array<Tone, PaintCount> tones = {
        main,
        secondTone(design.seeds().family, main),
        accentTone(design.mutation().accent, main),
        Tone{0.975, 0.02, yellow - 10},
        Tone{0.3, 0.06, main.hue},
        colouring.dark ? Tone{0.93, 0.035, main.hue} : Tone{0.33, 0.07, main.hue},
    };
    if (colouring.ink) {
        const Tone paper = {colouring.dark ? 0.24 : 0.99, 0, 0};
        const Tone ink = {colouring.dark ? 0.95 : 0.24, 0, 0};
        tones = {paper, paper, ink, paper, ink, ink};
    }
    for (int paint = 0; paint < PaintCount; ++paint) {
        const Tone tone = paint == Pale ? tones[paint] : unmuddied(tones[paint]);
        m_colours[paint] = fromOklch(tone.lightness, tone.chroma, tone.hue);
        m_lightness[paint] = tone.lightness;
    }
}

Rgb Palette::colour(Paint paint) const
{
    return m_colours[paint];
}

Palette::Paint Palette::standingOut(std::initializer_list<Paint> paints, Paint ground) const
{
    const auto *found =
        std::ranges::find_if(paints, [&](Paint paint) { return std::abs(m_lightness[paint] - m_lightness[ground]) >= leastStep; });
    return found != paints.end() ? *found : Deep;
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
