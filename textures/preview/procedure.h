// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/raster.h"

#include <functional>
#include <span>
#include <stop_token>

namespace Scenery::Preview
{

/// A choice of parameters, each from 0 to 1.
using Point = std::vector<double>;

/// Anything that turns parameters into an endless picture. Near points should give similar pictures.
struct Procedure {
    /// Fills the target, whose first pixel is (left, top) of the picture. It is called on several threads at once.
    using Painter = std::function<void(const Point &point, int left, int top, const Raster &target)>;

    int dimensions = 0;
    Painter paint;
    /// Paints the pictures that are compared, for instance at a lower resolution. If empty, paint does.
    Painter paintSample = {};
    /**
     * For each coordinate, what its whole range adds to the distance of two pictures, in the unit of exactDistance().
     * It keeps look-alikes with distant parameters from becoming neighbors, between which a map would race through all that parts them.
     */
    std::vector<double> lengths = {};
};

/// Thrown out of a job that was asked to stop.
struct Stopped : std::exception {
};

/// How a long computation is watched and stopped.
struct Job {
    /// Hears the share that is done, from 0 to 1, on the thread that started the job.
    std::function<void(double done)> progress = {};
    std::stop_token stop = {};

    /// Throws Stopped if the job is to stop.
    void report(double done) const;
    /// A step of this job, which takes its progress from @p from to @p to.
    Job part(double from, double to) const;
    /// Calls work(index) for each index on all cores, and reports in between.
    void forEach(int count, const std::function<void(int index)> &work) const;
};

}
