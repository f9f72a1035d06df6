// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "thumbnailer/badges/badge.h"

#include <QHash>

class KFileItem;

namespace Scenery
{

/**
 * Foretells what KIO will show for an item in a view with previews, because an overlay plugin is not told.
 * It follows KIO's rules, and uses only what the listing already knows of the item.
 */
class PreviewForecast
{
public:
    /// @p slow is what KFileItem::isSlow() would say, which can block.
    ItemPicture pictureOf(const KFileItem &item, bool slow);
    /// Whether a preview of the item, if there is one, is only Scenery's icon.
    bool isPreviewedByScenery(const KFileItem &item);

private:
    QString previewerOf(const KFileItem &item);

    QStringList m_enabled;
    /// The previewer's id for each type or group that is claimed, and for each type seen so far.
    QHash<QString, QString> m_claims;
    QHash<QString, QString> m_previewers;
};

}
