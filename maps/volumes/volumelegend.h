// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/volumes/volumepicture.h"

namespace Scenery
{

/// In logical pixels.
int volumeLegendHeight();

/// Scales for the noise's frequency and its density, under a line that says what is shown. It holds for any zoom.
QImage drawVolumeLegend(const VolumeScene &scene, int width, const Medium &medium);

}
