// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/scales.h"
#include "maps/volumes/volumedata.h"
#include "textures/gpu/backdroprenderer.h"

namespace Scenery
{

/// An uncertain isosurface, as a user asks for it.
struct VolumeSet {
    std::shared_ptr<const VolumeData> mean;
    double level = 0;
    /// The values' standard deviation: a volume, or without one a number that is assumed everywhere.
    std::shared_ptr<const VolumeData> deviation = nullptr;
    double assumedDeviation = 0;
    /// Sets the frequency in place of the deviation of the surface's place.
    std::shared_ptr<const VolumeData> frequency = nullptr;
    std::optional<std::array<double, 2>> range = std::nullopt;
};

/// All that its pictures and their legend need.
struct VolumeScene {
    /// Throws Error if the volumes do not match, a deviation is negative, or no surface has the level.
    explicit VolumeScene(const VolumeSet &volumes);

    std::shared_ptr<const Isosurface> surface;
    QString caption;
    /// As those of the volume.
    QStringList remarks;
    VolumeData::Directions directions;
    QString lengthUnit;
    QString frequencyTitle;
    bool showsSpread;
};

struct VolumeView {
    static constexpr double mostZoom = 32;

    /// At 1, the volume's longest side fits the picture's shorter one.
    double zoom = 1;
    /// In degrees, as in a SurfaceView.
    double turn = -60;
    double tilt = 20;
    Seed seed = 0;
    Medium medium = {};
    /// For a quick picture while the view moves. It has a ray for every 4 by 4 logical pixels, and no noise.
    bool isCoarse = false;
};

SurfaceView surfaceViewOf(const Isosurface &surface, const VolumeView &view, QSize size);

/// @p size is in device pixels, and @p progress counts rows.
QImage drawVolume(const VolumeScene &scene, const VolumeView &view, QSize size, BackdropRenderer &renderer,
                  const ProgressListener &progress = ignoreProgress);

}
