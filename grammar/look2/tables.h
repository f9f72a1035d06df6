// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/field.h"
#include "grammar/look2/inks.h"
#include "grammar/look2/motifs/blade.h"
#include "grammar/look2/motifs/crystal.h"
#include "grammar/look2/motifs/enclosure.h"
#include "grammar/look2/motifs/figure.h"
#include "grammar/look2/motifs/knot.h"
#include "grammar/look2/motifs/medallion.h"
#include "grammar/look2/motifs/mount.h"
#include "grammar/look2/motifs/rosette.h"
#include "grammar/look2/motifs/scrolls.h"
#include "grammar/look2/motifs/tree.h"
#include "grammar/look2/motifs/wreath.h"
#include "grammar/look2/stencil.h"

namespace Scenery::Grammar
{

/// The icons' part of a look that draws emblems. The members' defaults are look 2, and never change.
struct EmblemTables {
    RosetteTable rosette = {};
    ScrollTable scroll = {};
    MedallionTable medallion = {};
    EnclosureTable enclosure = {};
    WreathTable wreath = {};
    KnotTable knot = {};
    CrystalTable crystal = {};
    TreeTable tree = {};
    EmblemFigureTable figure = {};
    MountTable mount = {};
    BladeTable blade = {};

    FieldTable field = {};
    MotifTable growth = {};
    TraitTable traits = {};
    InkTable inks = {};
    StencilTable stencil = {};
};

inline constexpr EmblemTables lookTwoEmblems;

}
