// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/scrolls.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{
namespace
{

struct Curl {
    double turns;
    double stroke;
};

/// A line from @p foot that winds into @p eye. It joins the circle at the angle @p start, and runs clockwise if @p sense is 1.
Body volute(const ScrollTable &table, Point foot, const Placement &eye, double start, double sense, Curl curl)
{
    const double stroke = curl.stroke * eye.scale();
    Body body = {{{foot, stroke * 0.5}}, false, true};
    const int points = static_cast<int>(curl.turns * table.pointsPerTurn);
    for (int index = 0; index <= points; ++index) {
        const double share = static_cast<double>(index) / points;
        const Point place = heading(start + sense * 2 * pi * curl.turns * share) * std::lerp(1.05, 0.2, std::pow(share, 0.9));
        body.knots.push_back({eye(place), stroke * (index == points ? 1.35 : 1.15 - 0.6 * share)});
    }
    return body;
}

void growRingOfHearts(Motif &motif, Curl curl)
{
    enum SlotNumber { Bud, Between, Heart };
    const ScrollTable &table = motif.tables.scroll;
    const Livery &livery = motif.traits.livery;
    const int count = table.hearts + std::max(0, motif.traits.count);
    const double half = pi / count;
    const double turn = motif.traits.count < 0 ? half : 0;
    const double size = 0.66 * std::sin(half / 2) * 0.9;
    motif.grow(Between, {Site::Leaf, Role::Limb, livery.frame, 1, 0.3}, around(count, 0.74, 0.3, turn + half));
    motif.grow(Bud, {Site::Leaf, Role::Limb, livery.support, 0, 0.48}, around(count, 0.68, 0.46, turn));
    const Body curve = volute(table, heading(half) * 0.16, at(heading(half / 2) * 0.66, 0, size), pi / 2 + half, -1,
                              {curl.turns - 0.1, curl.stroke * 1.15});
    for (const Placement &arm : around(count, 0, 1, turn)) {
        motif.drawPair(placed(curve, arm), livery.lead, size * curl.stroke);
    }
    motif.grow(Heart, {Site::Round, Role::Bead, Tint::Accent}, {at({}, 0, 0.3 * motif.traits.proportion)});
}

/// A printer's ornament with two tiers of volutes.
void growFleuron(Motif &motif, Curl curl)
{
    enum SlotNumber { Crest, Side, Drop, Tie, Pearl };
    const ScrollTable &table = motif.tables.scroll;
    const Livery &livery = motif.traits.livery;
    const double up = motif.habit.chance(table.standsOnHead) ? -1 : 1;
    const double upper = motif.dice.real(table.upperSize) * std::sqrt(motif.traits.proportion);
    const double lower = 0.56 - upper;
    const auto flipped = [up](Point origin, double angle, double size) {
        return Placement{{origin.x, origin.y * up}, {std::sin(angle) * size, std::cos(angle) * size * up}, up < 0};
    };
    const Point waist = {0, -0.16};
    // Both ends are sprays: one shaft between two volutes would be anatomy.
    const int side = motif.traits.count > 0 ? 2 : 1;
    Placements crest;
    for (int index = -side; index <= side; ++index) {
        crest.push_back(flipped({0.03 * index, 0.3}, index * (side == 1 ? 0.62 : 0.46), 0.72 - 0.07 * std::abs(index)));
    }
    motif.grow(Crest, {Site::Pointed, Role::Limb, livery.support, 0, side == 1 ? 0.27 : 0.19}, crest);
    motif.grow(Side, {Site::Long, Role::Limb, livery.support, 0, 0.26}, paired({flipped({0.3, waist.y - 0.02}, pi / 2 + 0.1, 0.7)}));
    motif.grow(Drop, {Site::Pointed, Role::Limb, livery.frame, 0, 0.26},
               {flipped({-0.02, -0.6}, pi + 0.6, 0.4), flipped({0, -0.6}, pi, 0.46), flipped({0.02, -0.6}, pi - 0.6, 0.4)});
    const Point foot = flipped({0.02, waist.y}, 0, 1).origin;
    motif.drawPair(volute(table, foot, flipped({0.16 + upper, upper - 0.04}, 0, upper), -1.3, 1, curl), livery.lead, upper * curl.stroke);
    motif.drawPair(volute(table, foot, flipped({0.15 + lower, -0.32 - lower}, 0, lower), -1.8, -1, curl), livery.lead, lower * curl.stroke);
    motif.grow(Pearl, {Site::Round, Role::Bead, livery.frame, 2}, paired({flipped({0.86, 0.52}, 0, 0.07), flipped({0.8, -0.62}, 0, 0.06)}));
    motif.grow(Tie, {Site::Round, Role::Bead, Tint::Accent}, {flipped(waist, 0, 0.17)});
}

/// An ammonite: chambers that grow along one coil.
void growShell(Motif &motif)
{
    enum SlotNumber { Chamber, Eye };
    const ScrollTable &table = motif.tables.scroll;
    const Livery &livery = motif.traits.livery;
    const int perTurn = table.chambersPerTurn + motif.traits.count;
    const double widening = motif.dice.real(table.widening);
    const double mouth = motif.dice.real(table.mouth);
    const auto on = [&](double step, double share) {
        return heading(mouth - 2 * pi * step / perTurn) * (share * std::pow(widening, -step / perTurn));
    };
    const double inner = 1 / widening;
    motif.draw(disc({}, inner * 0.62), livery.support, inner * 0.62);
    Placements inlays;
    for (int step = perTurn - 1; step >= 0; --step) {
        const Body chamber = shapeOf({on(step + 1, inner), on(step + 1, inner), on(step + 1, 0.93), on(step + 0.8, 1.03),
                                      on(step + 0.2, 1.05), on(step, 0.95), on(step, inner), on(step, inner)});
        const Point foot = on(step + 0.5, inner + 0.08);
        motif.draw(chamber, livery.lead, length(foot) * 0.6);
        inlays.push_back({foot, on(step + 0.5, 0.93) - foot});
    }
    motif.grow(Chamber, {Site::Leaf, Role::Inlay, motif.inlayOn(livery.lead), 1, 2.2 / perTurn}, inlays);
    motif.grow(Eye, {Site::Round, Role::Inlay, motif.inlayOn(livery.support), 1}, {at({}, 0, inner * 0.4)});
}

/// A young fern: one volute, with leaves along its back.
void growFiddlehead(Motif &motif, Curl curl)
{
    enum SlotNumber { Leaf };
    const Livery &livery = motif.traits.livery;
    const Placement eye = at({0.12, 0.2}, 0, 0.46);
    const int count = 6 + motif.traits.count;
    motif.lean();
    Placements leaves = {at({-0.24, -0.66}, -1.2, 0.62), at({-0.2, -0.7}, 1.0, 0.62)};
    for (int index = 0; index < count; ++index) {
        const double share = index / (count - 1.0);
        const double angle = std::lerp(-2.0, 1.2, share);
        leaves.push_back(at(eye(heading(angle) * std::lerp(1.1, 0.72, share)), angle + 0.55, std::lerp(0.62, 0.4, share)));
    }
    motif.grow(Leaf, {Site::Pointed, Role::Limb, livery.support, 0, 0.27}, leaves);
    motif.draw(volute(motif.tables.scroll, {-0.1, -1.05}, eye, -1.7, 1, curl), livery.lead, 0.46 * curl.stroke);
}

}

void growScrolls(Motif &motif)
{
    const ScrollTable &table = motif.tables.scroll;
    const int kind = motif.habit.pick("kind", table.kindWeights);
    const double turns = motif.dice.real(table.turns);
    const Curl curl = {turns, motif.dice.real(table.stroke) * motif.traits.fullness};
    if (kind == ScrollTable::Ring || !motif.isRoot()) {
        growRingOfHearts(motif, curl);
    } else if (kind == ScrollTable::Shell) {
        growShell(motif);
    } else {
        (kind == ScrollTable::Fiddlehead ? growFiddlehead : growFleuron)(motif, curl);
    }
}

}
