// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/figure.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{
namespace
{

void growMoth(Motif &motif)
{
    enum SlotNumber { Fore, Hind, Tail, Pearl };
    const EmblemFigureTable &table = motif.tables.figure;
    const Livery &livery = motif.traits.livery;
    const double fore = motif.dice.real(table.foreAngle) + 0.12 * motif.traits.count;
    const double hind = motif.dice.real(table.hindAngle);
    const double width = motif.dice.real(table.wingWidth);
    const double size = motif.dice.real(table.hindSize) * std::sqrt(motif.traits.proportion);
    motif.lean();
    motif.grow(Tail, {Site::Round, Role::Bead, livery.frame, 2}, paired({at(heading(hind) * (size + 0.14) + Point{0, -0.08}, 0, 0.06)}));
    motif.grow(Hind, {Site::Leaf, Role::Arm, livery.support, 0, width * 1.1}, paired({at({0.04, -0.08}, hind, size)}));
    motif.grow(Fore, {Site::Leaf, Role::Arm, livery.lead, 0, width}, paired({at({0.04, 0.02}, fore, 0.98)}));
    motif.drawPair({{{{0.02, 0.3}, 0.022}, {{0.06, 0.62}, 0.022}, {{0.2, 0.8}, 0.022}, {{0.27, 0.74}, 0.04}}, false, true}, livery.frame,
                   0.02);
    motif.draw({{{{0, 0.16}, 0.07}, {{0, -0.1}, 0.11}, {{0, -0.62}, 0.015}}, false, true}, livery.frame, 0.08);
    motif.draw(disc({0, 0.29}, 0.08), Tint::Accent, 0.08);
}

void growVase(Motif &motif)
{
    enum SlotNumber { Leaf, Flower, Crown, Inlay };
    const EmblemFigureTable &table = motif.tables.figure;
    const Livery &livery = motif.traits.livery;
    const double belly = motif.dice.real(table.belly) * motif.traits.fullness;
    const double neck = motif.dice.real(table.neck);
    const double spread = motif.dice.real(table.spread);
    const double bloom = 0.27 * std::sqrt(motif.traits.proportion);
    // It holds flowers: a round pot with a tuft of pointed leaves is a grenade.
    const Point mouth = {0, -0.14};
    const Point side = mouth + heading(spread) * 0.74;
    motif.grow(Leaf, {Site::Pointed, Role::Limb, livery.support, 0, 0.26},
               paired({at(mouth + Point{0.1, 0.04}, 1.62, 0.72), at(mouth + heading(spread * 0.55) * 0.5, spread * 0.55, 0.56)}));
    motif.draw({{{{-side.x, side.y}, 0.03}, {mouth, 0.03}, {{0, 0.6}, 0.03}, {mouth, 0.03}, {side, 0.03}}}, livery.support, 0.03);
    const Site flower = {Site::Round, Role::Bead, livery.lead};
    motif.grow(Flower, flower, paired({at(side, spread, bloom)}));
    motif.grow(Crown, flower, {at({0, 0.66}, 0, bloom * (1.15 + 0.15 * motif.traits.count))});
    const std::array<Point, 10> half = {{{neck + 0.1, -0.08},
                                         {neck + 0.1, -0.08},
                                         {neck * 0.7, -0.2},
                                         {belly * 1.1, -0.34},
                                         {belly, -0.68},
                                         {0.1, -0.84},
                                         {0.1, -0.88},
                                         {0.26, -0.97},
                                         {0.26, -0.97},
                                         {0, -0.97}}};
    motif.draw(bilateral(half), livery.frame, belly);
    motif.grow(Inlay, {Site::Round, Role::Inlay, motif.inlayOn(livery.frame), 1}, {at({0, -0.52}, 0, 0.2)});
}

void growOwl(Motif &motif)
{
    enum SlotNumber { Wing, Breast, Eye };
    const Livery &livery = motif.traits.livery;
    const double girth = 0.62 * std::sqrt(motif.traits.fullness);
    const std::array<Point, 7> half = {
        {{0.2, 0.76}, {0.58, 0.98}, {0.58, 0.98}, {girth, 0.5}, {girth * 1.15, -0.3}, {0.36, -0.9}, {0, -0.94}}};
    motif.draw(bilateral(half), livery.lead, girth);
    motif.grow(Breast, {Site::Long, Role::Inlay, motif.inlayOn(livery.lead), 1, 0.3}, {at({0, -0.78}, 0, 0.78)});
    motif.grow(Wing, {Site::Leaf, Role::Limb, livery.support, 0, 0.2}, paired({at({girth, 0.16}, pi - 0.04 * motif.traits.count, 1)}));
    for (const double x : {-0.27, 0.27}) {
        motif.engrave(disc({x, 0.42}, 0.23), Tint::Pale, 0.23, 0);
        motif.engrave(disc({x, 0.42}, 0.11), Tint::Deep, 0.11, 0);
    }
    motif.draw(stem({0, 0.24}, {0, 0.08}, 0.06, 0.01), Tint::Accent, 0.05);
    motif.draw(stem({-0.8, -0.95}, {0.8, -0.95}, 0.04, 0.04), livery.frame, 0.04);
}

void growDragonfly(Motif &motif)
{
    enum SlotNumber { Fore, Hind };
    const Livery &livery = motif.traits.livery;
    const double fore = 1.25 + 0.1 * motif.traits.count;
    motif.lean();
    motif.grow(Hind, {Site::Leaf, Role::Arm, livery.support, 0, 0.2},
               paired({at({0.05, 0.22}, fore + 0.62, 0.9 * std::sqrt(motif.traits.proportion))}));
    motif.grow(Fore, {Site::Leaf, Role::Arm, livery.lead, 0, 0.19}, paired({at({0.05, 0.36}, fore, 1.02)}));
    motif.draw({{{{0, 0.4}, 0.11}, {{0, 0.1}, 0.1}, {{0, -0.4}, 0.05}, {{0.16, -1}, 0.04}}, false, true}, livery.frame, 0.07);
    motif.draw(stem({-0.05, 0.6}, {0.05, 0.6}, 0.09, 0.09), Tint::Accent, 0.09);
}

/// A carp from above. It is always curved and has broad fins, since a straight body with a tail is a bomb.
void growCarp(Motif &motif)
{
    enum SlotNumber { Fin, Tail, Scale };
    const Livery &livery = motif.traits.livery;
    const double girth = 0.25 * std::sqrt(motif.traits.fullness);
    const auto spine = [](double share) { return Point{0.55, -0.05} + heading(-0.5 - 2 * share) * 0.9; };
    const auto along = [&](double share, double angle, double size) { return at(spine(share), -0.5 - 2 * share - pi / 2 + angle, size); };
    motif.lean();
    const double fin = 0.56 * std::sqrt(motif.traits.proportion);
    const Placement shoulders = along(0.12, 0, 1);
    motif.grow(Fin, {Site::Pointed, Role::Limb, livery.support, 0, 0.3},
               {shoulders * at({girth * 0.75, 0}, 0.95, fin), shoulders * at({-girth * 0.75, 0}, -1.2, fin)});
    motif.grow(Tail, {Site::Pointed, Role::Limb, livery.support, 0, 0.24}, {along(0.84, 0.35, 0.74), along(0.84, -0.65, 0.74)});
    motif.draw(
        {{{spine(-0.14), 0.1}, {spine(0.02), girth * 1.1}, {spine(0.34), girth * 1.15}, {spine(0.62), girth * 0.55}, {spine(0.86), 0.05}},
         false,
         true},
        livery.lead, girth);
    for (const double side : {-0.55, 0.55}) {
        motif.engrave(disc(along(-0.05, 0, 1)({side * girth * 0.8, 0}), 0.036), Tint::Cut, 0.036, 1);
    }
    Placements scales;
    for (int index = 0; index < 3; ++index) {
        scales.push_back(along(0.16 + 0.19 * index, 0, girth * (0.7 - 0.13 * index)));
    }
    motif.grow(Scale, {Site::Round, Role::Inlay, motif.inlayOn(livery.lead), 1}, scales);
}

/// A dove from the side. No bird is seen from the front with spread wings, which would be an eagle.
void growDove(Motif &motif)
{
    enum SlotNumber { Tail, Wing, Breast };
    const Livery &livery = motif.traits.livery;
    const double raised = motif.dice.real(motif.tables.figure.doveWing);
    const auto feathers = [](Point foot, double angle, double step, double size) {
        return Placements{at(foot, angle - step, size * 0.82), at(foot, angle, size * 0.92), at(foot, angle + step, size)};
    };
    motif.grow(Tail, {Site::Leaf, Role::Limb, livery.support, 0, 0.17}, feathers({-0.3, -0.36}, -1.85, 0.34, 0.8));
    motif.grow(Wing, {Site::Pointed, Role::Arm, livery.support, 0, 0.19},
               feathers({0.2, -0.18}, raised, 0.36, 1.15 * std::sqrt(motif.traits.proportion)));
    motif.draw(shapeOf({{1.04, 0.2},
                        {1.04, 0.2},
                        {0.84, 0.1},
                        {0.82, -0.36},
                        {0.36, -0.72},
                        {-0.2, -0.62},
                        {-0.56, -0.34},
                        {-0.56, -0.34},
                        {0, -0.16},
                        {0.34, -0.04},
                        {0.4, 0.36},
                        {0.72, 0.48},
                        {0.86, 0.28}}),
               livery.lead, 0.3);
    motif.grow(Breast, {Site::Long, Role::Inlay, motif.inlayOn(livery.lead), 1, 0.2}, {at({0.58, -0.3}, -1.75, 0.78)});
    motif.engrave(disc({0.68, 0.24}, 0.045), Tint::Cut, 0.045, 1);
}

void growBoat(Motif &motif)
{
    enum SlotNumber { Device, Port, Jib };
    const Livery &livery = motif.traits.livery;
    const double mast = 0.12 + 0.08 * motif.traits.count;
    const double jib = 0.7 * std::sqrt(motif.traits.proportion);
    motif.draw(shapeOf({{mast + 0.06, jib},
                        {mast + 0.06, jib},
                        {0.72, 0.2},
                        {0.86, -0.36},
                        {0.86, -0.36},
                        {mast + 0.06, -0.36},
                        {mast + 0.06, -0.36},
                        {mast + 0.2, 0.15}}),
               livery.support, 0.2);
    motif.draw(shapeOf({{mast, 1.05}, {mast, 1.05}, {mast, -0.36}, {mast, -0.36}, {-0.86, -0.36}, {-0.86, -0.36}, {-0.62, 0.5}}),
               livery.lead, 0.4);
    motif.draw(bilateral({{0.5, -0.5}, {1, -0.42}, {1, -0.42}, {0.72, -0.86}, {0.3, -0.86}}), livery.frame, 0.18);
    motif.grow(Device, {Site::Round, Role::Inlay, motif.inlayOn(livery.lead), 1}, {at({mast / 2 - 0.32, 0.02}, 0, 0.28)});
    motif.grow(Jib, {Site::Long, Role::Inlay, motif.inlayOn(livery.support), 2, 0.22}, {at({0.56, -0.3}, -0.2, 0.55)});
    motif.grow(Port, {Site::Long, Role::Inlay, motif.inlayOn(livery.frame), 2, 0.16}, paired({at({0.04, -0.68}, pi / 2, 0.6)}));
}

void growPagoda(Motif &motif)
{
    enum SlotNumber { Tile };
    const Livery &livery = motif.traits.livery;
    const int floors = motif.traits.count < 0 ? 2 : 3;
    const double height = 1.6 / floors;
    motif.draw(stem({0, 0.5}, {0, 0.92}, 0.06, 0.03), livery.frame, 0.04);
    Placements tiles;
    for (int floor = 0; floor < floors; ++floor) {
        const double half = (1 - 0.62 * floor / floors) * 0.9 * std::sqrt(motif.traits.proportion);
        const double foot = -0.9 + floor * height;
        const double eaves = foot + 0.4 * height;
        const Point post = {half * 0.48, foot};
        motif.draw({shapeOf({{-post.x, foot}, {-post.x, eaves}, {post.x, eaves}, post}).knots, true, false}, livery.support, 0.2 * height);
        const Point ridge = {floor + 1 == floors ? 0.03 : half * 0.36, foot + height};
        const Point tip = {half, eaves + 0.3 * height};
        motif.draw(bilateral({ridge, ridge, {half * 0.6, eaves + 0.26 * height}, tip, tip, {half * 0.84, eaves}, {0.2, eaves}}),
                   livery.lead, 0.3 * height);
        tiles.push_back(at({0, eaves + 0.27 * height}, 0, 0.22 * height));
    }
    motif.grow(Tile, {Site::Round, Role::Inlay, motif.inlayOn(livery.lead), 1}, tiles);
}

}

void growFigure(Motif &motif)
{
    constexpr std::array<void (*)(Motif &), EmblemFigureTable::KindCount> kinds = {growMoth, growVase, growDragonfly, growCarp,
                                                                                   growDove, growBoat, growPagoda};
    auto weights = motif.tables.figure.kindWeights;
    if (motif.fieldKind() == Field::Crescent || motif.fieldKind() == Field::Arch) {
        // There it would be a hammer with a sickle, or an arrow on a bow.
        weights[EmblemFigureTable::Dragonfly] = 0;
    }
    const int kind = motif.habit.pick("kind", weights);
    const bool owl = motif.habit.chance(motif.tables.figure.isOwl) && motif.mayHaveFace();
    // The later kinds are not their own mirror images, so they are never children.
    (owl ? growOwl : kinds[motif.isRoot() ? kind : kind % 2])(motif);
}

}
