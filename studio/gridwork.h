// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/scales.h"
#include "maps/grids/progress.h"
#include "textures/gpu/backdroprenderer.h"
#include "widgets/canvas.h"

#include <QProgressBar>

// What the pages for fields and volumes share.

namespace Scenery
{

/// One for each thread, as each canvas draws on a thread of its own.
BackdropRenderer &threadRenderer();

Medium mediumOf(const Frame &frame);

/// What a ProgressListener throws to end work that is no longer wanted.
struct WorkStopped {
};

/// Runs a page's slow work on another thread, and shows its progress. It is hidden while there is none.
class WorkBar : public QProgressBar
{
public:
    using Task = std::function<Worker::Delivery(const ProgressListener &progress)>;

    /// @p failed hears the message of whatever a task throws.
    explicit WorkBar(const std::function<void(const QString &message)> &failed);

    /// Ends the task that is running, if there is one.
    void start(const Task &task);

private:
    Worker m_worker;
};

}
