// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/legend.h"
#include "widgets/canvas.h"

// What the pages of folders and of regions share.

namespace Scenery
{

inline Viewport mapViewport(const Frame &frame)
{
    return {frame.size, frame.zoom, frame.origin, frame.pixelRatio};
}

/// The style in the frame's color scheme.
MapStyle styleIn(const Frame &frame, MapStyle style);

/// For a canvas whose height follows its picture.
Canvas::Painter legendPainter(const MapStyle &style, const std::function<Legend(const MapStyle &)> &legendOf);

}
