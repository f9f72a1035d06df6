// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"
#include "textures/core/uniforms.h"

#include <span>

namespace Scenery
{

/// A direction in space; all are equally likely.
Triple randomDirection(Random &random);

/// Band-limited noise that repeats with the unit square: waves of about @p cycles cycles, spread over all directions.
void drawWaves(Random &random, double cycles, std::span<Wave> waves);

/// The standard normal value that a share @p p of all draws stays below, to within 0.03 and no further out than 2.5.
double normalQuantile(double p);

}
