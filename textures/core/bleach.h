// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/raster.h"
#include "textures/core/tone.h"

#include <span>

// Kujala and Lukka's bleaching: around text, the texture fades softly towards the scheme's background.
// That lightens it on a light scheme and darkens it on a dark one. Draw the text afterwards.

namespace Scenery
{

struct PixelRect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
};

/// Bleaches around the alpha channel of @p text, which has the picture's size. The effect ends @p radius pixels from the ink.
void bleach(const Raster &picture, const Raster &text, int radius, const Tone &tone);

/// Bleaches around rectangles, which may reach outside the picture.
void bleach(const Raster &picture, std::span<const PixelRect> labels, int radius, const Tone &tone);

}
