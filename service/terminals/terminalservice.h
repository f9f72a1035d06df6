// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "service/calls/dispatcher.h"
#include "service/terminals/shell.h"
#include "service/terminals/terminal.h"

#include <map>

namespace Scenery
{

/**
 * Keeps each hooked shell's terminal in the colors of its folder.
 *
 * The hook only says that its shell has moved, and does not wait. The service finds the folder and writes to the terminal, also
 * when a pin changes and when the shell ends. So a prompt starts no Qt program, and the hook handles no name and no exit.
 */
class TerminalService
{
public:
    explicit TerminalService(Dispatcher *dispatcher);

    void Follow(uint shell, const QString &terminal, const QString &scheme);
    int Count() const;

private:
    /// What the hook knows of its terminal.
    struct Traits {
        bool isKonsole = false;
        /// A tint for the wrong kind of scheme would hide the text, so there is none unless this is known.
        std::optional<bool> dark = {};
    };

    struct Followed {
        std::unique_ptr<Terminal> terminal;
        Traits traits;
        dev_t outerDevice = 0;
        /// A shell may run in another. The one that spoke last comes last.
        QList<pid_t> shells;
        /// The number of the dress that it waits for, or 0.
        quint64 awaited = 0;
    };

    static Dress dressFor(const Location &folder, Traits traits);

    void attach(const Shell &shell, Traits traits);
    void detach(dev_t device, pid_t shell);
    void refresh(dev_t device);

    Dispatcher &m_dispatcher;
    RequestQueue m_queue{1, 5};
    std::map<dev_t, Followed> m_followed;
    quint64 m_dresses = 0;
};

}
