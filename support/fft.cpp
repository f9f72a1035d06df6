// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/fft.h"

#include <stdexcept>

namespace Scenery
{

void FftPlanDeleter::operator()(fftwf_plan plan) const
{
    fftwf_destroy_plan(plan);
}

FftPlan makeFftPlan(const std::function<fftwf_plan(unsigned)> &planner)
{
    // A lock of our own would not do: each plugin would have its copy, and a process has one planner.
    fftwf_make_planner_thread_safe();
    FftPlan plan(planner(FFTW_ESTIMATE));
    if (!plan) {
        throw std::runtime_error("FFTW has made no plan");
    }
    return plan;
}

}
