// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/placefacts.h"

#include "identity/place/mounts.h"
#include "support/backgroundwork.h"
#include "support/files.h"
#include "support/threads.h"

#include <KFileItem>
#include <QCoreApplication>
#include <QPointer>

namespace Scenery
{
namespace
{

constexpr qsizetype mostKnownPlaces = 2000; // More than the items that Dolphin asks about at once, each of which may be a link.

}

PlaceFacts::PlaceFacts(BackgroundWork &background)
    : m_background(background)
    , m_known(mostKnownPlaces)
{
}

std::optional<PlaceFacts::Facts> PlaceFacts::about(const KFileItem &item)
{
    const QString path = item.localPath();
    if (path.isEmpty()) {
        return Facts{Location::fromUrl(item.url())};
    }
    const std::optional<Facts> folder = at(parentPath(path));
    const bool leadsAway = item.entry().isLink() || (folder && folder->mountPoints.contains(lastName(path)));
    return leadsAway ? at(path) : folder;
}

std::optional<PlaceFacts::Facts> PlaceFacts::at(const QString &path)
{
    if (const Facts *known = m_known.object(path)) {
        return *known;
    }
    lookUp(path);
    return std::nullopt;
}

void PlaceFacts::lookUp(const QString &path)
{
    if (m_pending.contains(path)) {
        return;
    }
    m_pending.insert(path);
    m_background.start([path, self = QPointer(this)] {
        const Location canonical = Location{{}, path}.canonical();
        const Facts facts{canonical, KFileItem(QUrl::fromLocalFile(path)).isSlow(), MountTable().mountPointsIn(canonical.path)};
        postTo(QCoreApplication::instance(), [=] {
            if (self) {
                self->m_pending.remove(path);
                self->m_known.insert(path, new Facts(facts));
                Q_EMIT self->learned();
            }
        });
    });
}

}
