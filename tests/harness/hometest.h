// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/foldermemory.h"
#include "profile/pins/renames.h"
#include "support/files.h"
#include "tests/harness/harness.h"

#include <QDir>
#include <QProcess>
#include <QTest>

namespace Scenery::Testing
{

/// What tests of the store share: a home folder, and what a user does in it. Paths are relative to it. A step that fails throws Error.
class HomeTest : public QObject
{
protected:
    void newHome()
    {
        m_profile = std::make_unique<Profile>();
    }

    Location at(const QString &path) const
    {
        return Location::fromText(m_profile->path(path));
    }

    Location make(const QString &path) const
    {
        QDir().mkpath(m_profile->path(path));
        return at(path);
    }

    FolderIdentity identityOf(const QString &path) const
    {
        return identifyFolder(at(path));
    }

    Seed open(const QString &path) const
    {
        return rememberFolder(identifyFolder(make(path)));
    }

    /// As `mv` does it, which tells nobody.
    void move(const QString &from, const QString &to) const
    {
        if (!QDir().rename(m_profile->path(from), m_profile->path(to))) {
            throw Error(QStringLiteral("cannot move %1 to %2").arg(from, to));
        }
    }

    void moveThroughKio(const QString &from, const QString &to) const
    {
        move(from, to);
        followRenames({{at(from), at(to)}});
    }

    /// Runs the script in the home folder.
    void shell(const QString &script) const
    {
        if (QProcess::execute(QStringLiteral("sh"), {QStringLiteral("-ec"), QLatin1StringView("cd; ") + script}) != 0) {
            throw Error(script);
        }
    }

    /// Packs the folder, deletes it and unpacks it.
    void restore(const QString &path) const
    {
        shell(QStringLiteral("tar cf ../backup.tar '%1'; rm -r '%1'; tar xf ../backup.tar").arg(path));
    }

    static QByteArray outputOf(const QByteArrayList &arguments, const QByteArray &input = {})
    {
        const Outcome outcome = scenery(arguments, input);
        if (outcome.status != 0) {
            throw Error(QString::fromUtf8(outcome.err));
        }
        return outcome.out;
    }

    static QByteArray listing()
    {
        return outputOf({"pin", "list"});
    }

    std::unique_ptr<Profile> m_profile;
};

}
