// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/lookwatcher.h"

#include "profile/looks/iconlooks.h"

#include <QFileInfo>

namespace Scenery
{

LookWatcher::LookWatcher(const QString &folder, const Handler &loaded, const Handler &failed)
    : m_worker(failed)
{
    constexpr int savingMs = 150; // An editor saves a file in several steps.
    m_pause.setSingleShot(true);
    m_pause.setInterval(savingMs);
    m_watch.addDir(QFileInfo(folder).absoluteFilePath(), KDirWatch::WatchFiles | KDirWatch::WatchSubDirs);
    for (const auto signal : {&KDirWatch::dirty, &KDirWatch::created, &KDirWatch::deleted}) {
        QObject::connect(&m_watch, signal, &m_pause, qOverload<>(&QTimer::start));
    }
    m_pause.callOnTimeout([this, folder, loaded] {
        m_worker.start([folder, loaded](const std::stop_token &) { return std::bind_front(loaded, tryIconLook(folder)); });
    });
    m_pause.start();
}

}
