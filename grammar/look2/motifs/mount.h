// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// What a round root stands on or among.
struct MountTable {
    enum Kind { None, Stalk, Foliage, Corners, KindCount };
    std::array<double, KindCount> weights = {9, 1.5, 1, 0.7};
};

/// Calls @p growCenter, which fills the unit circle, and mounts what it grows if @p motif is the root.
void growMounted(Motif &motif, void (*growCenter)(Motif &));

}
