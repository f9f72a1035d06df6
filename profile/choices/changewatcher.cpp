// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/choices/changewatcher.h"

#include "profile/store/store.h"

#include <QFileInfo>
#include <QFileSystemWatcher>
#include <QTimer>

namespace Scenery
{
namespace
{

// One save is several events; this is long enough to gather them, and too short to see.
constexpr int gatherMs = 30;
constexpr int lockedRetryMs = 250;
constexpr int unreadableRetryMs = 5000;

/// The path, or the nearest folder above it that exists.
QString nearestExisting(QString path)
{
    while (path.size() > 1 && !QFileInfo::exists(path)) {
        path = QFileInfo(path).path();
    }
    return path;
}

QStringList pathsToWatch()
{
    QStringList paths = systemSettingsPaths() << settingsPath() << storePath() << themePath();
    std::ranges::transform(paths, paths.begin(), nearestExisting);
    paths.removeDuplicates();
    return paths;
}

}

void ChangeWatcher::start()
{
    m_watcher = new QFileSystemWatcher(this);
    m_delay = new QTimer(this);
    m_delay->setSingleShot(true);
    const auto soon = [this] {
        if (!m_delay->isActive() || m_delay->interval() > gatherMs) {
            m_delay->start(gatherMs);
        }
    };
    connect(m_watcher, &QFileSystemWatcher::fileChanged, this, soon);
    connect(m_watcher, &QFileSystemWatcher::directoryChanged, this, soon);
    connect(m_delay, &QTimer::timeout, this, [this] {
        if (check()) {
            Q_EMIT changed();
        }
    });
    check();
}

const std::optional<Choices> &ChangeWatcher::choices() const
{
    return m_choices;
}

bool ChangeWatcher::check()
{
    // A file that is replaced takes its watch with it, so the watches are set anew, and before the files are read.
    const QStringList watched = m_watcher->files() + m_watcher->directories();
    if (!watched.isEmpty()) {
        m_watcher->removePaths(watched);
    }
    QStringList wanted;
    do {
        wanted = pathsToWatch();
        m_watcher->addPaths(wanted);
    } while (wanted != pathsToWatch());

    Choices now = m_choices.value_or(Choices());
    try {
        if (!readStoreOrEmpty([&](const Database &store) { now.pins = iconPins(store); })) {
            m_delay->start(unreadableRetryMs);
        }
    } catch (const StoreBusy &) {
        // A writer that holds the store may have written all that it will, and then no event follows.
        m_delay->start(lockedRetryMs);
        if (!m_choices) {
            return false;
        }
    }
    now.settings = *currentSettings();
    now.theme = currentTheme();
    return std::exchange(m_choices, now) != now;
}

}
