// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"
#include "grammar/look2/emblem.h"

namespace Scenery::Grammar
{

using Placements = std::vector<Placement>;

/// The room that a parent gives a child.
struct Site {
    enum Room {
        Round, ///< The unit circle.
        Pearl, ///< Likewise, but only a plain disc will do.
        Long, ///< From a foot at the origin to a tip at (0, 1).
        Leaf, ///< Likewise, but only a plain blade will do.
        Pointed, ///< Likewise, with a sharp tip. Blunt ones around a body would be paws.
    };

    Room room = Round;
    Role role = Role::Root;
    Tint tint = Tint::Deep;
    /// How many depths after its parent it appears.
    int delay = 0;
    /// A long child stays within this of its axis.
    double width = 0.3;
    /// Between neighbors around a center it also stays within a wedge, whose apex is this far behind its foot.
    double wedge = 100;
    double apex = 1;
};

/// Which generator may grow where, and when growth stops.
struct MotifTable {
    // clang-format off
    //                                                radial spiral shape inside path scribble symmetry line figure
    std::array<double, choosableGenerators> root     = { 17,     9,     9,    3,     4,    6,       3,    20,   29};
    /// A round child that is large enough to be an emblem of its own, and a smaller one.
    std::array<double, choosableGenerators> large    = { 12,     0,     2,    0,     0,    1,       2,     4,    3};
    std::array<double, choosableGenerators> round    = { 12,     0,     2,    1,     0,    0,       0,     0,    0};
    std::array<double, choosableGenerators> limb     = {  1,     0,    20,    0,     0,    0,       0,     1,    0};
    std::array<double, choosableGenerators> longInlay = { 0,     0,     7,    0,     1,    0,       0,     4,    0};
    // clang-format on

    // In root radii.
    double leastLarge = 0.5;
    double leastRound = 0.205;
    /// An inlay is a design from a smaller size on, since a plain dot in a leaf is an eye.
    double leastRoundInlay = 0.1;
    /// A narrower long child is a plain blade.
    double leastBranching = 0.2;
    /// A narrower ornament waits for a later depth. At depth 3 that is 2 px across in a 48 px icon.
    std::array<double, mostDepth> leastGirths = {0, 0.05, 0.034, 0.02, 0.013, 0.007};

    /// These depths set the emblem's frame. Later ones add only what lies within it.
    int framingDepth = 3;
    /// As a share of the frame. It is less than the icon's margin.
    double mostOverhang = 0.015;
};

/// A node while its generator runs. What it draws and grows later lies on top of what it did before.
class Motif
{
public:
    static void growRoot(Emblem &emblem);

    const EmblemTables &tables;
    const Site site;
    /// The file's own at the root, and neutral below it, where the livery follows from the site's tint.
    const Traits traits;
    /// The root draws its kind from the family's stream, and its measures from the file's. A child has one seed for both.
    Dice habit;
    Dice dice;

    bool isRoot() const;
    /// Whether it may be as elaborate as a root.
    bool isLarge() const;
    bool mayHaveFace() const;
    Field::Kind fieldKind() const;
    /// Whether what appears @p delay depths after this node is shown.
    bool shows(int delay) const;
    /// The tint of what is laid into @p ground.
    Tint inlayOn(Tint ground) const;

    /// Lets a root lean as its field has it.
    void lean();
    /// Bends all that a root draws and grows from now on.
    void sway();

    /// Draws a shape. Below the root it must be its own mirror image.
    void draw(const Body &body, Tint tint, double girth, int delay = 0);
    /// Likewise, but flat on what lies beneath it.
    void engrave(const Body &body, Tint tint, double girth, int delay);
    /// Draws a shape and its mirror image.
    void drawPair(const Body &body, Tint tint, double girth, int delay = 0);
    /// Grows a child. Equal slots give equal children. Below the root, the placements as a whole must be their own mirror image.
    void grow(int slot, const Site &childSite, Placements placements);

private:
    Motif(Emblem &emblem, Node &node, const Site &site, Dice habit, bool flat);
    void generate();
    Point bent(Point point) const;

    Emblem &m_emblem;
    Node &m_node;
    int m_index;
    /// Whether it is an inlay or a part of one.
    bool m_flat;
    double m_sway = 0;
};

}
