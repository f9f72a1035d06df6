// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QtTypes>

#include <functional>

namespace Scenery
{

/// Hears how far a long job is. It may throw, which ends the job.
using ProgressListener = std::function<void(qint64 done, qint64 total)>;

inline void ignoreProgress(qint64, qint64)
{
}

}
