// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/mutation.h"
#include "grammar/node.h"
#include "grammar/polygon.h"

#include <functional>

namespace Scenery::Grammar
{

/**
 * Cuts a mutation's marking (a dip, a belt, stripes, a chevron...) out of a body's polygon, and hands
 * over each piece. Cutting the polygon is far cheaper than a clip in Cairo. Every pattern is mirror-symmetric.
 */
void cutMarking(const Mutation &mutation, Role role, const Polygon &polygon, const std::function<void(const Polygon &)> &take);

}
