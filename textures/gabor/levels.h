// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/gabor/gaborsimd.h"

namespace Scenery
{

/// The kernel's constants for the noise itself in this view. If @p periodic, it repeats with the data's unit square.
GaborBlock makeGaborBlock(const GaborNoise &noise, const GaborView &view, bool periodic);

/// The kernel's constants for gaborTexture(), which describes the arguments.
FieldUniforms makeField(const GaborNoise &noise, const GaborView &view, const GaborFields &fields);

}
