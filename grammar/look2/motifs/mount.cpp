// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/mount.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{

void growMounted(Motif &motif, void (*growCenter)(Motif &))
{
    // Apart from the center's slots.
    enum SlotNumber { Leaf = 100 };
    const int kind = motif.isRoot() ? motif.habit.pick("mount", motif.tables.mount.weights) : MountTable::None;
    const Livery &livery = motif.traits.livery;
    const Tint tint = livery.frame == livery.lead ? livery.support : livery.frame;
    const Site leaf = {Site::Pointed, Role::Limb, tint, 0, 0.3};
    switch (kind) {
    case MountTable::Stalk:
        motif.lean();
        motif.grow(Leaf, leaf, paired({at({0.04, -1.6}, 1.15, 1.12)}));
        motif.draw(stem({0, -0.7}, {0, -1.7}, 0.06, 0.08), tint, 0.07);
        break;
    case MountTable::Foliage:
        motif.grow(Leaf, leaf, paired({at({0.3, -0.4}, 2.0, 1.1), at({0.12, -0.5}, 2.65, 0.95)}));
        break;
    case MountTable::Corners:
        motif.grow(Leaf, {Site::Pointed, Role::Limb, tint, 0, 0.4}, around(4, 0.66, 0.86, pi / 4));
        break;
    default:
        break;
    }
    growCenter(motif);
}

}
