// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <system_error>
#include <vector>

#include <sched.h>

namespace Scenery
{

int usableCores()
{
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof(cores), &cores) == 0) {
        return CPU_COUNT(&cores);
    }
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void parallelRows(int rows, int bandRows, const std::function<void(int first, int end)> &work, int threads)
{
    bandRows = std::max(1, bandRows);
    const int bands = (rows + bandRows - 1) / bandRows;
    std::atomic<int> next = 0;
    const auto takeBands = [&] {
        try {
            for (int band = next++; band < bands; band = next++) {
                work(band * bandRows, std::min(rows, (band + 1) * bandRows));
            }
        } catch (...) {
            next = bands;
            throw;
        }
    };

    const int workers = std::min(bands, threads > 0 ? threads : usableCores());
    std::vector<std::future<void>> helpers;
    for (int i = 1; i < workers; ++i) {
        try {
            helpers.push_back(std::async(std::launch::async, takeBands));
        } catch (const std::system_error &) {
            break; // The system has no more threads, so those that run share the rest.
        }
    }
    takeBands();
    for (auto &helper : helpers) {
        helper.get();
    }
}

}
