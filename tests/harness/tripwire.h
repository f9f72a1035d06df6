// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/error.h"
#include "support/files.h"

#include <QFile>
#include <QTcpServer>

#include <sys/inotify.h>
#include <unistd.h>

namespace Scenery::Testing
{

/// A file and a local server that a test offers as bait, and that tell whether anything came for them.
class Tripwire
{
public:
    Tripwire(QString file, const QByteArray &content)
        : path(std::move(file))
        , m_watch(::inotify_init1(IN_NONBLOCK | IN_CLOEXEC))
    {
        writeFile(path, content);
        if (::inotify_add_watch(m_watch, QFile::encodeName(path).constData(), IN_OPEN) < 0 || !m_server.listen(QHostAddress::LocalHost)) {
            throw Error(QStringLiteral("the tripwire cannot be set"));
        }
    }

    ~Tripwire()
    {
        ::close(m_watch);
    }

    Q_DISABLE_COPY_MOVE(Tripwire)

    QByteArray url() const
    {
        return "http://127.0.0.1:" + QByteArray::number(m_server.serverPort());
    }

    /// Since the last call.
    bool isTripped()
    {
        std::array<char, 4096> events;
        return ::read(m_watch, events.data(), events.size()) > 0 || m_server.waitForNewConnection(0);
    }

    const QString path;

private:
    int m_watch;
    QTcpServer m_server;
};

}
