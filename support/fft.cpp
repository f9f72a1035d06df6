// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/fft.h"

#include <mutex>

namespace Scenery
{
namespace
{
constinit std::mutex plannerMutex;
}

void FftPlanDeleter::operator()(fftwf_plan plan) const
{
    const std::scoped_lock lock(plannerMutex);
    fftwf_destroy_plan(plan);
}

FftPlan makeFftPlan(const std::function<fftwf_plan(unsigned)> &planner)
{
    const std::scoped_lock lock(plannerMutex);
    return FftPlan(planner(FFTW_ESTIMATE));
}

}
