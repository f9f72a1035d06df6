// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <functional>
#include <string>
#include <vector>

// What the benchmarks share, main() included. It exits with 1 if a target was missed.

namespace Scenery::Bench
{

/// Each benchmark defines this.
void run(int argc, char **argv);

/// The wall-clock time of one call.
double milliseconds(const std::function<void()> &work);

/// The median time of each job, in ms. The jobs take turns, so that a change in the machine's load meets them all.
std::vector<double> medianTimes(int rounds, const std::vector<std::function<void()>> &jobs);

/// The value that the given share (0 to 1) of the values does not exceed.
double quantile(std::vector<double> values, double share);

/// A line of /proc/<pid>/status such as "VmRSS" or "VmHWM", in MB. Pid 0 is this process.
double memoryMegabytes(const std::string &field, long pid = 0);

/// Reports the time and the memory of a job against those of one with a tenth of its input. Each may be 12 times as much.
void compareGrowth(const std::string &title, const std::function<void()> &small, const std::function<void()> &large);

void heading(const std::string &title);
void report(const std::string &label, double value, const std::string &unit);
void reportAtMost(const std::string &label, double value, const std::string &unit, double target);
void reportAtLeast(const std::string &label, double value, const std::string &unit, double target);

}
