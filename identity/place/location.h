// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"

#include <QStringList>

class QUrl;

namespace Scenery
{

/// Where a folder is, local or remote. Unlike QUrl it keeps names that are not UTF-8, and drops what does not name the place.
struct Location {
    /// Such as "sftp://host", without a user, and with a port only if it is not the scheme's default; empty for a local folder.
    QString origin;
    /// Absolute and clean, as from fromBytes().
    QString path;

    static Location fromUrl(const QUrl &url);
    /// A URL, or a path that may be relative to the working folder. Throws UsageError for a malformed URL.
    static Location fromText(const QString &text);

    bool isLocal() const;
    QStringList names() const;
    /// The one spelling of the place: links are resolved as far as it exists, an alias is its local folder, and a path into
    /// kio-fuse is its URL. This looks at the file system.
    Location canonical() const;

    /// Whether it is another way to a local folder, as desktop:/ and admin:/ are.
    bool isAlias() const;
    /// That local folder, or else the location as it is. No link is resolved.
    Location withoutAlias() const;
    Location withoutPort() const;

    /// The path of a local folder, or else the URL.
    QString toText() const;
    /// Percent-encoded, and so plain ASCII.
    QString toUrl() const;

    bool operator==(const Location &) const = default;
};

/// The canonical path of the user's home folder.
QString homeFolder();

/// The home folder's seed, which is the same for every user name.
Seed homeSeed();
/// The seed of the root folder at an origin.
Seed rootSeed(const QString &origin);
/// Composed and decomposed spellings of the name give the same seed.
Seed childSeed(Seed parent, const QString &name);

}
