// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <memory>

class QLockFile;

namespace Scenery
{

/// A lock among processes and threads, which works on NFS and ends with its process. The thread that holds it may take it again.
class FileLock
{
public:
    enum class State { Held, Busy, Impossible };

    /// Waits up to @p timeoutMs, or until the thread is asked to end.
    FileLock(QString path, int timeoutMs);
    ~FileLock();
    Q_DISABLE_COPY_MOVE(FileLock)

    /// It is impossible in a folder that cannot be written.
    State state() const;

private:
    QString m_path;
    std::unique_ptr<QLockFile> m_file;
    State m_state = State::Held;
};

}
