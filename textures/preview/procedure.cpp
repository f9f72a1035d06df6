// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/procedure.h"

#include "textures/core/parallel.h"

#include <algorithm>
#include <cmath>
#include <thread>

namespace Scenery::Preview
{

void Job::report(double done) const
{
    if (stop.stop_requested()) {
        throw Stopped();
    }
    if (progress) {
        progress(done);
    }
}

Job Job::part(double from, double to) const
{
    return {progress ? [whole = progress, from, to](double done) { whole(std::lerp(from, to, done)); } : progress, stop};
}

void Job::forEach(int count, const std::function<void(int)> &work) const
{
    // A few textures are worth the handing out, and a stop is still noticed within milliseconds.
    constexpr int batch = 4;
    const auto caller = std::this_thread::get_id();
    parallelRows(count, batch, [&](int first, int end) {
        if (std::this_thread::get_id() == caller) {
            report(static_cast<double>(first) / count);
        }
        for (int index = first; index < end; ++index) {
            work(index);
        }
    });
    report(1);
}

}
