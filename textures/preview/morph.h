// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/preview/patchwork.h"

// The synthesis for a procedure whose shapes stay in place as its parameters change. Its patches need no moving, and no seam.

namespace Scenery::Preview
{

/// The map with @p factor cells across and down for each one, and the points between the old ones. An odd factor keeps those.
ParameterMap interpolated(const ParameterMap &map, int factor);

/// Fills a picture with a patch for each of the map's cells, which is pure at the cell's center and fades out towards its neighbors'.
Patchwork morph(const Procedure &procedure, ParameterMap map, PixelSize size, const Job &job = {});

}
