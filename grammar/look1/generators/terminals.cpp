// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/generators/terminals.h"

#include "grammar/look1/tables.h"

namespace Scenery::Grammar
{

void generateDot(const Tables &tables, Node &node, const Mutation & /*mutation*/)
{
    Dice dice(node);
    // Other shapes do not fill their circle, and a disc that did would outweigh them.
    const double radius = node.role == Role::Eye || node.role == Role::Pupil ? 1 : 0.8;
    node.body.knots.push_back({{}, radius});
    node.foot = {0, -0.5};

    const double core = dice.real(tables.terminals.coreScale) * radius;
    if (node.role == Role::Eye) {
        node.addSlot(0, Role::Pupil).placements.push_back({{}, {0, core + 0.08}});
    } else if (node.role != Role::Pupil && node.role != Role::Mouth) {
        node.addInlay(0, {}, core / radius);
    }
}

void generateSmile(const Tables &tables, Node &node, const Mutation & /*mutation*/)
{
    const double sag = Dice(node).real(tables.terminals.bend);
    constexpr double pen = 0.2;
    node.body.knots = {{{-0.9, sag * 0.3}, pen}, {{0, -sag * 0.7}, pen}, {{0.9, sag * 0.3}, pen}};
    node.body.smooth = true;
}

}
