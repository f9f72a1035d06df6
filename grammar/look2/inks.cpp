// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/inks.h"

#include "color/dye.h"
#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{

Inks inksOf(const Emblem &emblem, Coloring coloring)
{
    // Apart from the streams that make the shapes.
    constexpr std::uint64_t colorSlot = 2000;
    const InkTable &table = emblem.tables().inks;
    const Traits &traits = emblem.traits();
    Random clan(derive(emblem.seeds().clan, colorSlot));
    const InkTable::Dye &dye = table.dyes[clan.integer(0, table.dyes.size() - 1)];
    const double hueShift = clan.uniform(-1, 1) * table.hueSpread + traits.hueShift;
    const double chroma = dye.chroma * (1 + clan.uniform(-1, 1) * table.chromaSpread);
    const double key = clan.uniform(-1, 1) * table.lightnessSpread + dye.lighter + traits.shade;
    const double companion = dye.companions[clan.integer(0, dye.companions.size() - 1)];
    const double wash = clan.uniform(-1, 1) * table.washSpread;
    const double secondKey = clan.uniform(-1, 1) * table.secondLightnessSpread;
    const double secondChroma = table.secondChroma * (1 + clan.uniform(-1, 1) * table.secondChromaSpread);
    const InkTable::Accent &accent = table.accents[traits.accent];
    const InkTable::Scheme &scheme = coloring.dark ? table.onDark : table.onLight;
    const double shade = std::clamp(key, scheme.leastShade, scheme.mostShade);
    const double saturation = coloring.ink ? 0 : coloring.saturation * scheme.chroma;

    Inks inks;
    const auto mixInk = [&](Tint tint, double lighter, double tintChroma, double hue) {
        inks[static_cast<int>(tint)] = fromOklch(scheme.lightnesses[static_cast<int>(tint)] + lighter, tintChroma * saturation, hue);
    };
    const auto mixTone = [&](Tint tint, double lighter) {
        const int step = static_cast<int>(tint);
        mixInk(tint, lighter, chroma * table.chromas[step], std::lerp(dye.deepHue, dye.paleHue, table.hueShares[step]) + hueShift);
    };
    mixTone(Tint::Deep, shade);
    mixTone(Tint::Mid, shade / 2);
    mixTone(Tint::Soft, wash);
    mixTone(Tint::Wash, wash);
    mixTone(Tint::Pale, 0);
    const double bare = emblem.field().plates.empty() ? scheme.lighterIfBare : 0;
    if (traits.twoToned) {
        mixInk(Tint::Light, bare, table.secondChroma, companion);
    } else {
        mixTone(Tint::Light, bare);
    }
    mixInk(Tint::Second, secondKey, secondChroma, companion);
    mixInk(Tint::Accent, accent.lighter, accent.chroma, accent.hue);
    if (coloring.dye) {
        const auto dye = [main = inks[static_cast<int>(Tint::Mid)], wanted = *coloring.dye](Rgb ink) { return dyed(ink, main, wanted); };
        std::ranges::transform(inks, inks.begin(), dye);
    }
    return inks;
}

}
