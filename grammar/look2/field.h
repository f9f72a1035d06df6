// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/node.h"
#include "grammar/look2/traits.h"

#include <string_view>

namespace Scenery::Grammar
{

/// What a clan's charges stand on, in and about the unit circle. A charge is counterchanged where it crosses the plate.
struct Field {
    enum Kind {
        Bare,
        Moon,
        Crescent,
        Bowl,
        FanPaper,
        Strip,
        Lozenge,
        Window,
        Leaf,
        Drop,
        Quadrant,
        Ripples,
        Mist,
        Checks,
        Bracket,
        Corner,
        Arch,
        Blossom,
        KindCount
    };

    /// The plate's parts. Each is a spine with a brush, so its spine runs just inside its edge.
    std::vector<Body> plates;
    /// The circle that the charge fills.
    Knot seat = {{}, 1};
    /// How far a charge leans, if it is one that can.
    double tilt = 0;
    Kind kind = Bare;
};

struct FieldTable {
    struct Row {
        double weight;
        /// The eighths of a turn by which it may be turned, as digits.
        std::string_view turns;
    };
    /// In the order of Field::Kind. The turns that are missing would make unwanted pictures.
    std::array<Row, Field::KindCount> rows = {{
        {16, "0"},
        {9, "67012"}, // A ball under a charge is a bomb.
        {9, "01234567"},
        {9, "67012"}, // A dome over a stem is a mushroom cloud.
        {3, "0147"},
        {11, "01234567"},
        {1.5, "13"}, // Upright or level, a lozenge, a leaf and a drop are anatomy, an eye or blood.
        {2, "4"}, // With its point up, it is a gravestone.
        {2.5, "13"},
        {5, "1357"},
        {6, "01357"},
        {2, "0"},
        {2, "04"}, // Two upright bars are towers.
        {3, "0123"},
        {2, "06"}, // A bracket above a charge is a gallows.
        {6, "0246"}, // On its base or its tip, a triangle is a warning or a prisoner's badge.
        {6, "01234567"},
        {1, "01"},
    }};
    /// In eighths of a turn.
    std::array<int, 8> tilts = {0, 1, -1, 1, -1, 1, -1, 0};
    /// A clan's charge is smaller than its seat by up to this share.
    double mostShrinking = 0.25;
    /// The radius of the plate's corners.
    double brush = 0.07;
};

Field fieldOf(const FieldTable &table, Seed clan, const Traits &traits);

/// The region that a division counterchanges, around a charge that fills the unit circle. It is empty if there is none.
Body regionOf(Division::Line line);

}
