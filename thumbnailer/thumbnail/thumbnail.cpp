// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/thumbnail/thumbnail.h"

#include "support/files.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/pages/page.h"

namespace Scenery
{
namespace
{

bool isLeftAlone(const Location &item, const Settings &settings)
{
    // Resolving links costs a call for each name of the path, so most users are spared it.
    return !settings.icons || (!settings.excluded.isEmpty() && isExcluded(item, item.canonical(), settings));
}

}

QImage thumbnailOf(const Location &item, ItemKind kind, int size, bool dark, const QString &shownName)
{
    const auto settings = currentSettings();
    if (isLeftAlone(item, *settings)) {
        return {};
    }
    const QString name = shownName.isEmpty() ? lastName(item.path) : shownName;
    const IconRequest request = withUsersPin(name, {std::clamp(size, leastIconSize, mostIconSize), dark, settings->typeMark});
    if (kind == ItemKind::File) {
        return fileIcon(name, *settings, request);
    }
    if (item.isLocal() && hasCustomIcon(item.path)) {
        return {};
    }
    FolderIdentity folder = identifyFolder(item);
    if (!shownName.isEmpty()) {
        folder.location.path = u'/' + shownName; // From here on it only names the glyph.
    }
    return folderIcon(folder, *settings, request.pin, request.size);
}

QImage pagePreviewOf(const Location &item, const QImage &preview, const QString &shownName)
{
    const auto settings = currentSettings();
    return isLeftAlone(item, *settings) ? QImage() : pageOnPaper(preview, shownName, *settings, currentIconPins().find(shownName));
}

}
