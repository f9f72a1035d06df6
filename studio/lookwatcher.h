// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "widgets/worker.h"

#include <KDirWatch>
#include <QTimer>

namespace Scenery
{

/// Reads and checks the look in a folder, off the GUI thread, and again whenever one of its files changes.
class LookWatcher
{
public:
    using Handler = std::function<void(const QString &)>;

    /// @p loaded gets a value for the setting `iconLook`, and @p failed a message.
    LookWatcher(const QString &folder, const Handler &loaded, const Handler &failed);

private:
    KDirWatch m_watch;
    QTimer m_pause;
    Worker m_worker;
};

}
