// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/blade.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{
namespace
{

/// Half the body's width at a height.
double halfWidthAt(const Body &body, double height)
{
    double width = 0;
    body.forEachArc([&](const Arc &arc) {
        if (const double rise = arc.to.at.y - arc.from.at.y; (arc.from.at.y < height) != (arc.to.at.y < height)) {
            width = std::max(width, arc.at((height - arc.from.at.y) / rise).at.x);
        }
    });
    return width;
}

}

void growBlade(Motif &motif)
{
    enum SlotNumber { Inlay, Fringe };
    const BladeTable &table = motif.tables.blade;
    const Site &site = motif.site;
    const BladeTable::Profile &profile =
        table.profiles[motif.dice.pick("profile", site.room == Site::Pointed ? table.pointedWeights : table.profileWeights)];
    const bool roundInlay = motif.dice.chance(table.hasRoundInlay);
    const int ribs = motif.dice.whole(table.ribs);

    auto half = profile.half;
    const double width = site.width * (site.role == Role::Inlay ? 1 : motif.traits.fullness);
    for (Point &point : half) {
        point.x = std::min(point.x * width, std::max(0.0, site.wedge * (site.apex + point.y)));
    }
    const Body body = bilateral(half);
    const double girth = std::max(halfWidthAt(body, 0.4), halfWidthAt(body, 0.6));
    const Tint inlay = motif.inlayOn(site.tint);

    if (site.role != Role::Inlay && motif.shows(table.fringeDelay)) {
        Placements fringe;
        for (const double height : {0.3, 0.45, 0.6}) {
            fringe.push_back(at({halfWidthAt(body, height) * 0.8, height}, 0.7, std::min(0.3, girth * 1.3)));
        }
        motif.grow(Fringe, {Site::Pointed, Role::Limb, motif.traits.livery.support, table.fringeDelay, 0.28}, paired(fringe));
    }
    motif.draw(body, site.tint, girth);
    for (int rib = 0; rib < ribs && motif.shows(table.ribDelay); ++rib) {
        const double height = std::lerp(0.25, 0.8, rib / (ribs - 1.0));
        const Point end = {halfWidthAt(body, height) * 0.85, height};
        const Point start = {0, height - end.x * 0.7};
        motif.engrave({{{{-end.x, end.y}, 0.012}, {start, 0.012}, {end, 0.012}}}, inlay, 0.012, table.ribDelay);
    }
    if (motif.shows(table.contourDelay)) {
        motif.engrave(edgeOf(scaled(body, 0.84, {0, 0.52}), 0.011), inlay, 0.011, table.contourDelay);
    }
    if (roundInlay && girth >= table.leastForRound) {
        const double height = (profile.inlayFoot + profile.inlayTip) / 2 + 0.04;
        motif.grow(Inlay, {Site::Round, Role::Inlay, inlay, 1}, {at({0, height}, 0, std::min(0.28, halfWidthAt(body, height) * 0.7))});
    } else {
        const double reach = profile.inlayTip - profile.inlayFoot;
        const Site inner = {Site::Long, Role::Inlay, inlay, 1, girth * table.inlayWidth / reach, site.wedge * 0.85, site.apex};
        motif.grow(Inlay, inner, {at({0, profile.inlayFoot}, 0, reach)});
    }
}

}
