// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/fieldpicture.h"

namespace Scenery
{

/// In logical pixels.
int fieldLegendHeight(const FieldSet &fields);

/// A labelled scale for each field. It holds for any zoom.
QImage drawFieldLegend(const FieldSet &fields, int width, const Medium &medium, BackdropRenderer &renderer);

}
