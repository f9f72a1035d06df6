// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/iconpins.h"
#include "profile/settings/settings.h"

#include <QUrl>

class KFileItem;

namespace Scenery
{

/// What a host knows of an item.
struct ItemFacts {
    /// Where it really is: a search result or an item on the desktop is known by another URL too.
    QUrl place;
    /// The one that the host shows.
    QString name;
    /// The name of its MIME type. If it is empty, the one that the name implies is taken.
    QString type = {};
    bool isFolder = false;
    /// A launcher, or a server, a device or a category to which its KIO worker has given an icon.
    bool hasMeaningfulIcon = false;

    /// The type is the one that the host has found, and until then that of the name. No file is looked at.
    static ItemFacts of(const KFileItem &item);
};

enum class HostPreview {
    /// Previews are off, no previewer takes the item, or it has failed.
    None,
    /// The icon that one of Scenery's own previewers draws.
    Scenery,
    Content,
};

/// What the host shows of the item without Scenery, and what Scenery can change there.
struct ViewFacts {
    HostPreview preview = HostPreview::None;
    /// In logical pixels.
    int size = 64;
    bool canReplaceIcon = true;
    bool canReplacePreview = true;
};

struct Decision {
    /// An album is a folder's icon with some of its photos on it.
    enum class Shows { HostsIcon, Preview, Icon, PageOnPaper, Album };

    Shows shows = Shows::HostsIcon;
    /// Whether the item's icon goes into a corner, small.
    bool badge = false;

    /// Whether the picture is one that Scenery draws.
    bool replacesPicture() const;

    bool operator==(const Decision &) const = default;
};

/**
 * The one rule for what an item shows, in every host. Two exceptions are known only to the file system, and make the item's picture
 * null when it is drawn: a link into an excluded folder, and a folder to which the user has given an icon.
 */
Decision decide(const ItemFacts &item, const ViewFacts &view, const Settings &settings, const IconPins &pins = {});

}
