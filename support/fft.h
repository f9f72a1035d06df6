// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <fftw3.h>

#include <functional>
#include <memory>

namespace Scenery
{

struct FftPlanDeleter {
    void operator()(fftwf_plan plan) const;
};

using FftPlan = std::unique_ptr<fftwf_plan_s, FftPlanDeleter>;

/**
 * Calls @p planner under the one lock that FFTW's planner needs; running a plan needs none.
 *
 * The planner is given the flags to plan with. They forbid timed trials, which would let a picture depend on the load.
 */
FftPlan makeFftPlan(const std::function<fftwf_plan(unsigned flags)> &planner);

}
