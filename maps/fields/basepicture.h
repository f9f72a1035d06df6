// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/fielddata.h"

#include <QImage>

namespace Scenery
{

/// What shows in the gaps of a field, such as the land in ocean data.
struct BasePicture {
    /// Premultiplied, so that it lies on any background.
    QImage image;
    /// With coordinates if it was made from a grid that has them.
    Axis columns;
    Axis rows;
};

/// A picture, or the first step of a NetCDF variable in shades of gray, with a step at zero as for a coast. Throws Error.
BasePicture readBase(const GridAddress &address);

/**
 * The place on an axis of the base that lies under a place on the field's, in cells; NaN beyond the base.
 * They are matched by their coordinates. Where one has none, the base is stretched over the field.
 */
double placeOnBase(const Axis &base, const Axis &field, double place);

}
