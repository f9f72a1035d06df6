// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/fieldseries.h"
#include "maps/fields/scales.h"
#include "textures/gpu/backdroprenderer.h"

namespace Scenery
{

struct FieldView {
    /// At 1, the whole field fits the picture.
    double zoom = 1;
    /// A point of the plate; by default its middle.
    std::optional<QPointF> center = std::nullopt;
    /// From 0 to one less than the slices, and may lie between two.
    double slice = 0;
    /// Likewise for the steps.
    double time = 0;
    /// The optical flow carries the noise along. Otherwise the noise stays, and the data swims through it.
    bool followsFlow = false;
    Seed seed = 0;
    Medium medium = {};
};

/// Where a picture of this size lies on the plate.
GaborView placeOfView(const FieldSeries &series, const FieldView &view, QSize size);

/// The coordinates and the fields' values at a point of such a picture, one on each line. Empty beside the field. Throws Error.
QString describeFieldsAt(QPointF pixel, const FieldSeries &series, const FieldView &view, QSize size);

/// The fields as Gabor noise over color, in @p size device pixels. Their gaps show the base, and beyond their edge is the background.
QImage drawFields(const FieldSeries &series, const FieldView &view, QSize size, BackdropRenderer &renderer);

}
