// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <functional>

namespace Scenery
{

/// The cores that this process may run on.
int usableCores();

/**
 * Calls work(first, end) for bands that together cover the rows 0 to @p rows - 1 once, and returns when all are done.
 *
 * A band has @p bandRows rows (the last may have fewer), whatever the number of threads: choose it so that a band is worth
 * a tenth of a millisecond or more. The caller's thread works too, and no thread outlives the call, so none idles in Dolphin.
 * @p threads of 0 means usableCores(). The first exception from @p work stops the job, and is thrown again here.
 */
void parallelRows(int rows, int bandRows, const std::function<void(int first, int end)> &work, int threads = 0);

}
