// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// "inside": a frame around another emblem, or around a cluster of small ones, as in a family crest.
struct EnclosureTable {
    struct Frame {
        int corners;
        Edge edge;
        /// Whether a side is at the top, and not a corner.
        bool level;
        /// How far it is drawn out across and along the axis.
        Point stretch = {1, 1};
    };
    /// None is an octagon or a square on its corner, which are a stop sign and a hazard placard.
    std::array<Frame, 12> frames = {{
        {8, Edge::Circle, false},
        {6, Edge::Straight, false},
        {4, Edge::Straight, true},
        {4, Edge::Lobed, false},
        {4, Edge::Lobed, true},
        {4, Edge::Ogee, false},
        {6, Edge::Lobed, true},
        {8, Edge::Hollow, false},
        {4, Edge::Straight, false, {1.3, 1}},
        {4, Edge::Ogee, false, {1, 1.25}},
        {8, Edge::Circle, false, {1, 1.25}},
        {6, Edge::Straight, false, {1, 1.25}},
    }};
    std::array<double, 12> frameWeights = {2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    /// Half the frame's width.
    Range band = {"band", 0.06, 0.12};
    Chance holdsCluster = {"holdsCluster", 0.12};
    Range cluster = {"cluster", 6, 7};
};

void growEnclosure(Motif &motif);

}
