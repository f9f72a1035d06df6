// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"

namespace Scenery
{

/// The color at another lightness of Oklab, as a painter would mix it, and turned by so many degrees.
Rgb shadeOfDye(Rgb dye, double lightness, double turn = 0);

/// What a color of a picture becomes when the picture's @p main color is to be the @p dye. Lighter stays lighter, so shapes stay apart.
Rgb dyed(Rgb color, Rgb main, Rgb dye);

}
