// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/items/itemdress.h"

#include "thumbnailer/icons/coverage.h"
#include "thumbnailer/pages/page.h"

#include <KFileItem>
#include <QMimeType>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int largestEmptyPreview = 32; // Up to this size a page is a white speck, and a folder's contents are dots.

/// A launcher, or a server, a device or a category to which its KIO worker has given an icon.
bool hasMeaningfulIcon(const KFileItem &item)
{
    const QString given = item.entry().stringValue(KIO::UDSEntry::UDS_ICON_NAME);
    return (!given.isEmpty() && given != "folder"_L1) || (!item.isDir() && keepsOwnIcon(item.currentMimeType().name()));
}

}

ItemDress dressOf(const KFileItem &item, bool showsContent, int size, const Settings &settings)
{
    if (!settings.icons || hasMeaningfulIcon(item)) {
        return ItemDress::AsItIs;
    }
    if (!showsContent) {
        return settings.fullIcons ? ItemDress::OwnIcon : ItemDress::AsItIs;
    }
    const bool page = !item.isDir() && isPageLike(item.currentMimeType());
    if (settings.fullIcons && size <= largestEmptyPreview && (page || item.isDir())) {
        return ItemDress::OwnIcon;
    }
    if (!page || settings.pages == Settings::Pages::Plain) {
        return ItemDress::AsItIs;
    }
    return settings.pages == Settings::Pages::Paper ? ItemDress::OnPaper : ItemDress::OwnIcon;
}

}
