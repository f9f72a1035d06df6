// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/decision.h"
#include "identity/place/mounts.h"

#include <QDeadlineTimer>

namespace Scenery
{

/**
 * Foretells what KIO will show for an item in a view with previews, because an overlay plugin is not told.
 * It follows KIO's rules, and uses only what the listing already knows of the item.
 */
class PreviewForecast
{
public:
    /// @p previewers gives the ids of those that the view uses.
    explicit PreviewForecast(std::function<QStringList()> previewers = enabledPreviewers);

    HostPreview previewOf(const KFileItem &item, const ItemFacts &facts);
    /// What a preview of this MIME type shows, if there is one.
    HostPreview previewOfType(const QString &type);
    /// The ids of those that the user has switched on in this application.
    static QStringList enabledPreviewers();

private:
    /// The user's list of previewers and the mounts are read again now and then.
    void refresh();

    std::function<QStringList()> m_readEnabled;
    QDeadlineTimer m_nextRefresh;
    std::optional<MountTable> m_mounts;
    QStringList m_enabled;
    /// The previewer's id for each type or group that is claimed, and for each type seen so far.
    QHash<QString, QString> m_claims;
    QHash<QString, QString> m_previewers;
};

}
