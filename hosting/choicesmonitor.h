// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/choices/choices.h"

#include <QObject>

namespace Scenery
{

class ChangeWatcher;

/// Publishes the user's choices to a host's GUI thread. It reads them in a thread of its own, since a file may hang or be locked.
class ChoicesMonitor : public QObject
{
    Q_OBJECT

public:
    ChoicesMonitor();
    ~ChoicesMonitor() override;

    /// It waits only a moment for the thread.
    void stop();

Q_SIGNALS:
    /// First when they could be read, and then after each change. Whether the theme is dark is taken from the host's own palette.
    void changed(const std::shared_ptr<const Scenery::Choices> &choices);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void followPalette();
    void publish();

    QThread *m_thread;
    ChangeWatcher *m_watcher;
    std::optional<Choices> m_read;
    bool m_dark = false;
    Choices m_published;
};

}
