// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/renames.h"

#include <QCache>
#include <QObject>

#include <functional>

namespace Scenery
{

/**
 * Hears of each rename and move that any program makes through KIO, and has the choices follow it.
 *
 * Each Dolphin and the service have one. They queue for one name on the bus, and only the one that has it writes.
 */
class RenameWatcher : public QObject
{
    Q_OBJECT

public:
    /// Runs the work in another thread, where it may touch the path, and then in this thread the function that it returns.
    using Runner = std::function<void(const QString &path, std::function<std::function<void()>()> work)>;

    explicit RenameWatcher(Runner runner, QObject *parent = nullptr);

    /// The name that the item had before its last rename, if that was recent. It is not stored anywhere.
    QString formerNameOf(const Location &item) const;

private Q_SLOTS:
    void hear(const QString &from, const QString &to);
    void gainName(const QString &name);

private:
    void followNext();

    Runner m_runner;
    bool m_hasName = false;
    bool m_running = false;
    Rename m_last;
    QList<Rename> m_waiting;
    QCache<QString, QString> m_formerNames;
};

}
