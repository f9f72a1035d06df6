// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/rosette.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{
namespace
{

/// A palmette. Its petals are nearly of one length and it has no stalk, since dwindling ones on one are a hemp leaf.
void growFan(Motif &motif)
{
    enum SlotNumber { Petal, Ray, Base, Heart };
    const RosetteTable &table = motif.tables.rosette;
    const Livery &livery = motif.traits.livery;
    const int side = std::max(3, motif.dice.whole(table.fanPetals) + motif.traits.count);
    const double step = motif.dice.real(table.fanSpread) / side;
    const double heart = 0.27 * motif.traits.proportion;
    const Point center = {0, -0.3};
    motif.lean();
    const auto spread = [&](double first, double radius, double size) {
        Placements placements;
        for (int index = 0; index <= 2 * (side - first); ++index) {
            const double angle = (first - side + index) * step;
            placements.push_back(at(center + heading(angle) * radius, angle, size * (1 - 0.05 * angle * angle)));
        }
        return placements;
    };
    motif.grow(Ray, {Site::Leaf, Role::Limb, livery.support, 1, 0.26}, spread(0.5, 0.8, 0.46));
    motif.grow(Petal, between({Site::Long, Role::Arm, livery.lead, 0, 0.3}, 2 * pi / step, heart, 0.95), spread(0, heart, 1.2 - heart));
    const double droop = side * step + 0.62;
    motif.grow(Base, {Site::Leaf, Role::Limb, livery.support, 0, 0.24}, paired({at(center + heading(droop) * 0.15, droop, 0.8)}));
    motif.grow(Base, {Site::Leaf, Role::Limb, livery.frame, 0, 0.32}, paired({at(center + Point{0.05, -0.15}, 2.72, 0.55)}));
    motif.grow(Heart, {Site::Round, Role::Bead, Tint::Accent}, {at(center, 0, heart)});
}

/// A flower on the water, seen from the side. Its petals are broad and overlap, unlike a hemp leaf's.
void growLotus(Motif &motif)
{
    enum SlotNumber { Petal, Pad };
    const Livery &livery = motif.traits.livery;
    const double step = motif.dice.real(motif.tables.rosette.lotusStep);
    const Point foot = {0, -0.5};
    const auto petals = [&](Tint tint, const Placements &placements) {
        motif.grow(Petal, {Site::Pointed, Role::Arm, tint, 0, 0.31}, placements);
    };
    if (motif.traits.count >= 0) {
        motif.grow(Pad, {Site::Pointed, Role::Limb, livery.frame, 0, 0.2},
                   paired({at(foot + Point{0.04, -0.1}, 1.8, 0.85 * motif.traits.proportion)}));
    }
    petals(livery.lead, paired({at(foot + Point{0.05, 0}, 2 * step, 1.05)}));
    petals(livery.support, paired({at(foot, step, 1.2)}));
    petals(livery.lead, {at(foot, 0, 1.35)});
}

void growFlower(Motif &motif)
{
    enum SlotNumber { Petal, Between, Heart, Stamen };
    const RosetteTable &table = motif.tables.rosette;
    const Livery &livery = motif.traits.livery;
    const int step = motif.dice.whole(motif.isRoot() ? table.petalStep : table.smallPetalStep) + motif.traits.count;
    const int count = table.petals[step < 0 ? 2 : std::min<int>(step, table.petals.size() - 1)];
    const double heart = motif.dice.real(table.heart) * motif.traits.proportion;
    const double width = motif.dice.real(table.width);
    const int filler = motif.dice.pick("between", table.betweenWeights);
    const double half = pi / count;
    const double foot = heart * 0.7;
    const double tip = filler == 1 && motif.isLarge() ? 0.8 : 1;

    if (motif.isLarge()) {
        if (filler == 0) {
            motif.grow(Between, between({Site::Leaf, Role::Limb, livery.support, 1, 0.34}, count, 0.4, 0.58),
                       around(count, 0.4, 0.58, half));
        } else if (filler == 1) {
            motif.grow(Between, between({Site::Long, Role::Limb, livery.support, 0, 0.25}, count, 0.4, 0.6), around(count, 0.4, 0.6, half));
        } else {
            motif.grow(Between, {Site::Round, Role::Bead, livery.support, 1}, around(count, 0.9, std::min(0.14, half * 0.36), half));
        }
    }
    motif.grow(Petal, between({motif.isLarge() ? Site::Long : Site::Leaf, Role::Arm, livery.lead, 0, width}, count, foot, tip - foot),
               around(count, foot, tip - foot));
    motif.grow(Heart, {Site::Round, Role::Bead, motif.isLarge() ? Tint::Accent : livery.support}, {at({}, 0, heart * 0.92)});
}

}

void growRosette(Motif &motif)
{
    const int kind = motif.habit.pick("kind", motif.tables.rosette.kindWeights);
    if (kind == RosetteTable::Fan && motif.isLarge()) {
        growFan(motif);
    } else if (kind == RosetteTable::Lotus && motif.isLarge()) {
        growLotus(motif);
    } else {
        growMounted(motif, growFlower);
    }
}

void growUmbel(Motif &motif)
{
    enum SlotNumber { Head, Leaves };
    const Site &site = motif.site;
    const double radius = std::min({0.4, site.width * 1.3, site.wedge * (site.apex + 1) / (1 + site.wedge)});
    motif.grow(Leaves, {Site::Leaf, Role::Limb, motif.traits.livery.support, 1, 0.3}, paired({at({0, 0.16}, 0.6, radius * 1.15)}));
    motif.draw(stem({}, {0, 1 - radius}, 0.045, 0.055), site.tint, 0.05);
    motif.grow(Head, {Site::Round, Role::Bead, site.tint}, {at({0, 1 - radius}, 0, radius)});
}

}
