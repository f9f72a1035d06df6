// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"

#include <QMap>
#include <QString>

namespace Scenery::Grammar::Rules
{

/// The files of a look that is data, held in memory: look.yaml, the SVG parts and any style sheet for them.
class LookFiles
{
public:
    static constexpr QLatin1StringView rulesName{"look.yaml"};

    /// @p origin stands before a file's name in messages.
    LookFiles(QString origin, QMap<QString, QByteArray> contents);

    /// Hidden files and files of other types are passed over. Throws Error if the look is too large.
    static LookFiles fromFolder(const QString &folder);
    /// One of those that are compiled in: "look3" or "doodles". It has no files if there is none of that name.
    static LookFiles builtIn(const QString &name);

    /// By their paths below the look's folder.
    const QMap<QString, QByteArray> &contents() const;
    /// Of all names and contents.
    Seed digest() const;

    /// The path of a file for messages.
    QString pathOf(const QString &name) const;

private:
    QString m_origin;
    QMap<QString, QByteArray> m_contents;
};

/// Throws an Error that starts with "FILE:LINE:", as editors expect.
[[noreturn]] void failAt(const QString &file, int line, const QString &message);

}
