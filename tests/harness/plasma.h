// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "tests/harness/session.h"

#include <QDBusConnection>

namespace Scenery::Testing
{

/// A whole Plasma session on Wayland that fills a Screen, as scripts/plasma-session starts it. Make a Profile first. Failures throw Error.
class PlasmaSession
{
public:
    static constexpr QSize size{1440, 900};

    /// Logs in, and returns when the session's programs have been started.
    PlasmaSession();
    /// Ends the session and its programs.
    ~PlasmaSession();

    /// Starts a program with the session's variables. @p words may begin with more NAME=value pairs. It is killed with the result.
    std::shared_ptr<QProcess> start(const QStringList &words) const;
    /// The same, and waits for it to succeed.
    void run(const QStringList &words) const;

    /// Calls a slot of the probe in a Dolphin that start() has returned, once that has one.
    QVariant probe(const QProcess &dolphin, const QString &method, const QVariantList &arguments = {}) const;

    QString variable(const QString &name) const;
    /// 0 if plasmashell is not running.
    qint64 shellPid() const;

    void setScale(double scale) const;
    void setDark(bool dark) const;

private:
    QDBusConnection bus() const;

    QProcess m_session;
    QProcessEnvironment m_environment;
};

}
