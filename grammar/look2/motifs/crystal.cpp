// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/crystal.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{

void growCrystal(Motif &motif)
{
    enum SlotNumber { Branch, Tip, Short, Hub };
    const CrystalTable &table = motif.tables.crystal;
    const Livery &livery = motif.traits.livery;
    const bool square = motif.habit.chance(table.isSquare) && motif.isRoot();
    const int count = square ? 4 : table.arms[motif.traits.count + 1];
    const int branches = motif.dice.whole(table.branches);
    const double hub = motif.dice.real(table.hub) * motif.traits.proportion;
    const double tip = motif.dice.real(table.tip);
    const double half = pi / count;
    const double turn = square || motif.traits.count < 0 ? half : 0;
    const double reach = square ? 1.2 : 1;

    Placements twigs;
    Body spokes;
    for (const Placement &arm : around(count, 0, reach, turn)) {
        for (int index = 0; index < branches; ++index) {
            const double height = 1.04 - tip - 0.2 * index;
            const double size = std::min(0.42, (height + 0.06) * std::tan(square ? 0.5 : half) * 1.2);
            for (const Placement &twig : paired({at({0, height}, table.branchAngle, size)})) {
                twigs.push_back(arm * twig);
            }
        }
        spokes.knots.insert(spokes.knots.end(), {{{}, 0.05}, {arm({0, 1.1 - tip}), 0.05}});
    }
    if (square) {
        motif.grow(Short, {Site::Long, Role::Arm, livery.support, 0, 0.24}, around(count, hub * 0.8, 0.86 - hub * 0.8));
    } else {
        motif.grow(Short, {Site::Round, Role::Bead, livery.support, 2}, around(count, 0.88, 0.065, half));
    }
    motif.grow(Branch, {Site::Pointed, Role::Limb, square ? livery.lead : livery.support, 0, 0.28}, twigs);
    motif.engrave(spokes, livery.frame, 0.05, 0);
    motif.grow(Tip, {Site::Pointed, Role::Arm, livery.lead, 0, 0.38}, around(count, (1 - tip) * reach, tip * reach, turn));
    motif.grow(Hub, {Site::Round, Role::Bead, motif.isRoot() ? Tint::Accent : livery.support}, {at({}, 0, hub)});
}

}
