// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/outline.h"
#include "grammar/look1/design.h"
#include "grammar/look1/generators.h"
#include "grammar/look1/generators/figure.h"
#include "grammar/look1/generators/line.h"
#include "grammar/look1/generators/path.h"
#include "grammar/look1/generators/radial.h"
#include "grammar/look1/generators/scribble.h"
#include "grammar/look1/generators/shape.h"
#include "grammar/look1/generators/spiral.h"
#include "grammar/look1/generators/symmetry.h"
#include "grammar/look1/generators/terminals.h"
#include "grammar/look1/growth.h"
#include "grammar/look1/marking.h"
#include "grammar/look1/mutation.h"
#include "grammar/look1/palette.h"
#include "grammar/look1/profile.h"
#include "grammar/look1/relaxation.h"

namespace Scenery::Grammar
{

/**
 * The grammar's part of a look. Each table is declared beside the code that reads it.
 *
 * The members' defaults are look 1, and never change. A later look states what differs, and a member that is added for it
 * gets the default that leaves look 1 as it is.
 */
struct Tables {
    GeneratorTable generators = {};
    RadialTable radial = {};
    SpiralTable spiral = {};
    ShapeTable shape = {};
    PathTable path = {};
    ScribbleTable scribble = {};
    SymmetryTable symmetry = {};
    LineTable line = {};
    FigureTable figure = {};
    TerminalTable terminals = {};
    ProfileTable profile = {};
    RelaxationTable relaxation = {};

    GrowthTable growth = {};
    RejectionTable rejection = {};
    MutationTable mutation = {};
    MarkingTable marking = {};
    PaletteTable palette = {};
    OutlineTable outline = {};
};

inline constexpr Tables lookOneTables;

}
