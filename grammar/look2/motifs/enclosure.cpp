// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/enclosure.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{

void growEnclosure(Motif &motif)
{
    enum SlotNumber { Content, Cluster, Stud, Heart };
    const EnclosureTable &table = motif.tables.enclosure;
    const Livery &livery = motif.traits.livery;
    const EnclosureTable::Frame &frame = table.frames[motif.habit.pick("frame", table.frameWeights)];
    // An open frame around a dark figure is a road sign or a hazard placard.
    const bool filled = motif.isRoot();
    const double band = motif.dice.real(table.band) * motif.traits.proportion * (motif.isRoot() ? 1 : 1.6);
    const bool cluster = motif.dice.chance(table.holdsCluster) && motif.isRoot();
    const int count = motif.dice.whole(table.cluster) + motif.traits.count;
    const double turn = frame.level ? pi / frame.corners : 0;
    // Scaled so that every frame holds a design of one size.
    const double outer = motif.isRoot() ? 0.9 / roomIn(frame.corners, frame.edge) : 1 - band;
    const double inner = outer * roomIn(frame.corners, frame.edge) - band;
    const Point stretch = motif.isRoot() ? frame.stretch : Point{1, 1};
    Body figure = scaled(regular(frame.corners, frame.edge, turn), outer);
    for (Knot &knot : figure.knots) {
        knot.at = {knot.at.x * stretch.x, knot.at.y * stretch.y};
    }

    motif.draw(edgeOf(figure, band), livery.frame, band);
    if (motif.shows(3)) {
        motif.engrave(edgeOf(figure, band * 0.25), motif.inlayOn(livery.frame), band * 0.25, 3);
    }
    if (filled) {
        motif.draw(scaled(figure, inner / (inner + band) - 0.04), livery.lead, inner);
    }
    // On so large a field, the neighboring tone would be too faint.
    const Tint inlay = livery.lead == Tint::Deep ? Tint::Light : (livery.lead == Tint::Mid ? Tint::Pale : Tint::Deep);
    const Site content = {Site::Round, filled ? Role::Inlay : Role::Bead, filled ? inlay : livery.lead};
    if (const double corner = outer * (1 - band / (inner + band)) - inner; corner > 0.2 && motif.isRoot() && stretch.x == stretch.y) {
        const Site stud = {Site::Round, content.role, filled ? content.tint : livery.support, 1};
        motif.grow(Stud, stud, around(frame.corners, inner + corner * 0.3, corner * 0.3, turn));
    }
    if (cluster) {
        const double size = inner * 0.9 * std::sin(pi / count) / (1 + std::sin(pi / count));
        motif.grow(Cluster, content, around(count, inner * 0.92 - size, size * 0.95));
        motif.grow(Heart, {Site::Round, content.role, filled ? content.tint : Tint::Accent}, {at({}, 0, inner * 0.86 - 2 * size)});
    } else {
        motif.grow(Content, content, {at({}, 0, inner * (motif.isRoot() ? 0.92 : 0.72))});
    }
}

}
