// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "tests/harness/session.h"

#include <QVariant>

namespace Scenery::Testing
{

struct DolphinOptions {
    /// In logical pixels.
    QRect geometry = {0, 0, 1000, 640};
    /// Without Scenery's plugins.
    bool stock = false;
    /// Extra NAME=value pairs, such as QT_SCALE_FACTOR=1.5 or QT_STYLE_OVERRIDE=fusion.
    QStringList variables = {};
};

/// "dolphin", or the program that SCENERY_DOLPHIN names.
QString dolphinProgram();

/// Forgets Dolphin's settings, and writes those that turn Scenery's previewers on, with the one for photos.
void resetDolphinSettings();

/**
 * The real Dolphin, on a Screen and a PrivateBus.
 *
 * A probe plugin in its process (probe.cpp) steers it and tells where its panes are; it knows nothing of Scenery.
 * A call throws Error if Dolphin has died or does not answer.
 */
class Dolphin
{
public:
    /// Returns when the window shows the folder, which is a path or a URL.
    Dolphin(const Screen &screen, const QString &folder, const DolphinOptions &options = {});
    ~Dolphin();

    /// Takes the active pane there.
    void go(const QString &folder) const;
    /// One of the main window's actions: "icons", "compact", "details", "split_view", "new_tab", "show_preview", "view_zoom_in"...
    void trigger(const QString &action) const;
    /// Picks the action with this object name in the context menu, once that is open.
    void pickFromMenu(const QString &action) const;
    /// Closes the window as a user would. True if Dolphin then ends without an error.
    bool quit();
    /// It waits a moment for one that is dying.
    bool isAlive();

    /// A visible pane's place on the screen in device pixels, counted from the left. Empty if there is none.
    QRect paneRect(int pane = 0) const;
    QImage grabPane(int pane = 0) const;

    struct Item {
        /// Its cell on the screen, and the side of its icon, in device pixels.
        QRect rect;
        int iconSide = 0;
        QString path;
    };
    /// Those of all panes that are wholly in sight, and neither selected nor under the pointer.
    QList<Item> itemsInSight() const;
    qint64 pid() const;
    /// Of the threads whose names begin so.
    int threadCount(const QByteArray &name = {}) const;
    /// The memory that it shares with no file.
    double ownMegabytes() const;
    /// Any slot of the probe.
    QVariant probe(const QString &method, const QVariantList &arguments = {}) const;

private:
    const Screen &m_screen;
    QProcess m_process;
};

}
