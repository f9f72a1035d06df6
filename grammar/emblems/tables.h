// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/emblems/field.h"
#include "grammar/emblems/inks.h"
#include "grammar/emblems/motifs/blade.h"
#include "grammar/emblems/motifs/crystal.h"
#include "grammar/emblems/motifs/enclosure.h"
#include "grammar/emblems/motifs/figure.h"
#include "grammar/emblems/motifs/knot.h"
#include "grammar/emblems/motifs/medallion.h"
#include "grammar/emblems/motifs/mount.h"
#include "grammar/emblems/motifs/rosette.h"
#include "grammar/emblems/motifs/scrolls.h"
#include "grammar/emblems/motifs/tree.h"
#include "grammar/emblems/motifs/wreath.h"
#include "grammar/emblems/stencil.h"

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
