// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/palette.h"

#include <cairo.h>

namespace Scenery::Grammar
{

/// Paints the design into the square from (0, 0) to (@p size, @p size), in device pixels. Detail under a pixel is left out.
void paint(cairo_t *context, const Design &design, double size, Colouring colouring);

}
