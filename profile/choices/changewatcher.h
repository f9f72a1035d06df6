// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/choices/choices.h"

#include <QObject>

class QFileSystemWatcher;
class QTimer;

namespace Scenery
{

/**
 * Tells when the settings, the pins or the theme change, whoever changed them.
 *
 * It watches the files rather than the bus, so it needs no service and notices a text editor too. It reads them in its
 * own thread, which should not be a GUI's: the store can be locked for a moment.
 */
class ChangeWatcher : public QObject
{
    Q_OBJECT

public:
    /// Takes what is there now as known.
    void start();
    /// Nothing until the store could be read once. While it is locked, the pins are those that were last read.
    const std::optional<Choices> &choices() const;

Q_SIGNALS:
    void changed();

private:
    bool check();

    QFileSystemWatcher *m_watcher = nullptr;
    QTimer *m_delay = nullptr;
    std::optional<Choices> m_choices;
};

}
