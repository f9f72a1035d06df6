// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/medallion.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{
namespace
{

void growPlaque(Motif &motif)
{
    enum SlotNumber { Corner, Side, Inlay, Flank };
    const MedallionTable &table = motif.tables.medallion;
    const Livery &livery = motif.traits.livery;
    const bool tile = motif.habit.chance(table.isTile);
    const bool onCorner = motif.habit.chance(table.standsOnCorner);
    // Five points would be a pentagram, or a flag's star beside a crescent, and six a hexagram.
    const int count = tile ? 4 : std::max(7, motif.dice.whole(table.corners) + motif.traits.count);
    const auto edge = static_cast<Edge>(motif.dice.pick("edge", table.edgeWeights));
    const double size = motif.dice.real(table.body);
    const double radius = motif.isLarge() ? size / std::sqrt(motif.traits.proportion) : 1;
    const double half = pi / count;
    const double turn = onCorner ? 0 : half;
    const double room = radius * roomIn(count, edge);

    if (motif.isLarge()) {
        const double foot = radius * 0.82;
        motif.grow(Side, {Site::Round, Role::Bead, livery.frame, 1}, around(count, room + 0.15, tile ? 0.12 : 0.085, turn + half));
        Placements flanks;
        for (const Placement &corner : around(count, foot, 1, turn)) {
            for (const Placement &leaf : paired({at({0.03, -0.04}, tile ? 1.0 : 0.85, tile ? 0.5 : 0.3)})) {
                flanks.push_back(corner * leaf);
            }
        }
        motif.grow(Flank, {Site::Pointed, Role::Limb, livery.frame, tile ? 0 : 2, 0.32}, flanks);
        motif.grow(Corner, {Site::Pointed, Role::Limb, livery.lead, 0, tile ? 0.34 : 0.42}, around(count, foot, 1.04 - foot, turn));
    }
    const Body body = scaled(regular(count, edge, turn), radius);
    const Tint tint = motif.isLarge() ? livery.support : livery.lead;
    const Tint inlay = motif.inlayOn(tint);
    motif.draw(body, tint, room);
    if (motif.shows(3)) {
        motif.engrave(edgeOf(scaled(body, 0.91), 0.012), inlay, 0.012, 3);
    }
    motif.grow(Inlay, {Site::Round, Role::Inlay, inlay, 1}, {at({}, 0, room * table.inlayShare)});
}

void growGinkgo(Motif &motif)
{
    enum SlotNumber { Vein };
    const Livery &livery = motif.traits.livery;
    const double spread = motif.dice.real(motif.tables.medallion.ginkgoSpread);
    const Point fork = {0, -0.3};
    const auto rim = [&](double share, double radius) { return fork + heading(spread * share) * radius; };
    motif.lean();
    motif.draw({{{{0, -0.1}, 0.06}, {{0, -0.7}, 0.04}, {{0.22, -0.98}, 0.055}}, false, true}, livery.frame, 0.05);
    motif.draw(bilateral({rim(0, 0.8),
                          rim(0.06, 1.2),
                          rim(0.3, 1.24),
                          rim(0.5, 1.1),
                          rim(0.72, 1.22),
                          rim(1, 1.1),
                          rim(1, 1.1),
                          rim(0.85, 0.3),
                          {0.05, -0.5}}),
               livery.lead, 0.6);
    const int veins = motif.traits.count > 0 ? 3 : 2;
    Placements placements;
    for (int index = 0; index < veins; ++index) {
        const double share = 0.92 * (index + 0.55) / veins;
        placements.push_back(at(rim(share, 0.34), spread * share, 0.7));
    }
    motif.grow(Vein, {Site::Leaf, Role::Inlay, motif.inlayOn(livery.lead), 1, 0.24 * spread / veins}, paired(placements));
}

/// A cut stone from the side, with a design in each of its middle facets.
void growGem(Motif &motif)
{
    enum SlotNumber { Upper, Lower };
    const Livery &livery = motif.traits.livery;
    const double girdle = 0.3;
    const double top = girdle + 0.46 * motif.traits.proportion;
    const double inner = 0.42 + 0.07 * motif.traits.count;
    const auto facet = [](std::initializer_list<Point> corners) { return Body{shapeOf(corners).knots, true, false}; };
    motif.lean();
    motif.drawPair(facet({{inner, girdle}, {1, girdle}, {0, -0.95}}), livery.support, 0.2);
    motif.drawPair(facet({{0.26, top}, {0.6, top}, {1, girdle}, {inner, girdle}}), livery.lead, 0.2);
    motif.draw(facet({{-inner, girdle}, {inner, girdle}, {0, -0.95}}), livery.lead, 0.3);
    motif.draw(facet({{-0.26, top}, {0.26, top}, {inner, girdle}, {-inner, girdle}}), livery.support, 0.25);
    motif.grow(Upper, {Site::Round, Role::Inlay, motif.inlayOn(livery.support), 1},
               {at({0, (top + girdle) / 2}, 0, (top - girdle) * 0.42)});
    motif.grow(Lower, {Site::Long, Role::Inlay, motif.inlayOn(livery.lead), 1, inner * 0.55}, {at({0, -0.6}, 0, 0.84)});
}

}

void growMedallion(Motif &motif)
{
    auto weights = motif.tables.medallion.kindWeights;
    if (motif.fieldKind() == Field::Ripples) {
        // Over the ground it would be a mushroom cloud.
        weights[MedallionTable::Ginkgo] = 0;
    }
    const int kind = motif.habit.pick("kind", weights);
    if (kind == MedallionTable::Plaque || !motif.isRoot()) {
        growMounted(motif, growPlaque);
    } else {
        (kind == MedallionTable::Ginkgo ? growGinkgo : growGem)(motif);
    }
}

void growPearl(Motif &motif)
{
    enum SlotNumber { Inlay };
    motif.draw(disc({}, 1), motif.site.tint, 1);
    // Not at once: a row of dotted discs is a row of eyes.
    motif.grow(Inlay, {Site::Round, Role::Inlay, motif.inlayOn(motif.site.tint), 3}, {at({}, 0, 0.55)});
}

}
