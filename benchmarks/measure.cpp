// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/measure.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <fstream>

#include <malloc.h>

namespace Scenery::Bench
{
namespace
{

int missedTargets = 0;

const char *verdict(bool met)
{
    missedTargets += met ? 0 : 1;
    return met ? "met" : "MISSED";
}

void printFigure(const std::string &label, double value, const std::string &unit)
{
    std::printf("  %-66s %10.4g %-6s", label.c_str(), value, unit.c_str());
}

void endLine()
{
    std::puts("");
    std::fflush(stdout);
}

}

double milliseconds(const std::function<void()> &work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

std::vector<double> medianTimes(int rounds, const std::vector<std::function<void()>> &jobs)
{
    std::vector<std::vector<double>> times(jobs.size());
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t job = 0; job < jobs.size(); ++job) {
            times[job].push_back(milliseconds(jobs[job]));
        }
    }
    std::vector<double> medians(jobs.size());
    std::ranges::transform(times, medians.begin(), [](const auto &each) { return quantile(each, 0.5); });
    return medians;
}

double quantile(std::vector<double> values, double share)
{
    if (values.empty()) {
        return NAN;
    }
    const auto wanted = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, wanted);
    return *wanted;
}

double memoryMegabytes(const std::string &field, long pid)
{
    std::ifstream status("/proc/" + (pid == 0 ? "self" : std::to_string(pid)) + "/status");
    for (std::string line; std::getline(status, line);) {
        if (line.starts_with(field + ':')) {
            return std::stod(line.substr(field.size() + 1)) * 1024 / 1e6;
        }
    }
    return NAN;
}

void compareGrowth(const std::string &title, const std::function<void()> &small, const std::function<void()> &large)
{
    // By how much the process's memory peaks above what it holds before.
    const auto peakMegabytes = [](const std::function<void()> &work) {
        malloc_trim(0);
        std::ofstream("/proc/self/clear_refs") << 5;
        const double before = memoryMegabytes("VmRSS");
        work();
        return memoryMegabytes("VmHWM") - before;
    };
    const std::array memory{peakMegabytes(small), peakMegabytes(large)};
    // Like a command, each starts without spare memory. Otherwise only the small one would reuse the last round's pages.
    const auto times = medianTimes(3, {[&] { peakMegabytes(small); }, [&] { peakMegabytes(large); }});
    heading(title);
    report("the larger one's time", times[1], "ms");
    report("the larger one's memory", memory[1], "MB");
    reportAtMost("time", times[1] / times[0], "x", 12);
    reportAtMost("memory", memory[1] / memory[0], "x", 12);
}

void heading(const std::string &title)
{
    std::printf("\n%s", title.c_str());
    endLine();
}

void report(const std::string &label, double value, const std::string &unit)
{
    printFigure(label, value, unit);
    endLine();
}

void reportAtMost(const std::string &label, double value, const std::string &unit, double target)
{
    printFigure(label, value, unit);
    std::printf(" target <= %g: %s", target, verdict(value <= target));
    endLine();
}

void reportAtLeast(const std::string &label, double value, const std::string &unit, double target)
{
    printFigure(label, value, unit);
    std::printf(" target >= %g: %s", target, verdict(value >= target));
    endLine();
}

}

int main(int argc, char **argv)
{
    using namespace Scenery::Bench;
    run(argc, argv);
    if (missedTargets > 0) {
        std::printf("\nTargets missed: %d\n", missedTargets);
    }
    return missedTargets > 0 ? 1 : 0;
}
