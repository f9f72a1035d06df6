// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/volumes/volumepicture.h"

namespace Scenery
{

/// In logical pixels.
int volumeLegendHeight();

/// Adds a scale bar, the directions and the remarks to the corners of a picture that has room for them.
void paintVolumeMarks(QImage &picture, const VolumeScene &scene, const VolumeView &view);

/// Scales for the noise's frequency and its density, under a line that says what is shown. It holds for any zoom.
QImage drawVolumeLegend(const VolumeScene &scene, int width, const Medium &medium);

}
