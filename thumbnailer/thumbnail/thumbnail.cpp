// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/thumbnail/thumbnail.h"

#include "profile/folders/foldermemory.h"
#include "profile/folders/givenicon.h"
#include "support/files.h"
#include "support/guard.h"
#include "thumbnailer/folders/foldersign.h"
#include "thumbnailer/folders/standardfolders.h"
#include "thumbnailer/icons/fileicon.h"

namespace Scenery
{

namespace
{

QString keptIconOf(const ThumbnailItem &item)
{
    const Location local = item.place.withoutAlias();
    return item.keepsSymbol && local.isLocal() ? standardIconOf(local.path) : QString();
}

}

QString ThumbnailItem::name() const
{
    return shownName.isEmpty() ? lastName(place.path) : shownName;
}

bool isLeftAlone(const Location &item, const Settings &settings)
{
    // Resolving links costs a call for each name of the path, so most users are spared it.
    return !settings.icons
        || (!settings.excluded.isEmpty() && (isExcluded(item, item, settings) || isExcluded(item, item.canonical(), settings)));
}

std::optional<FolderIdentity> folderBehind(const ThumbnailItem &item, const Settings &settings)
{
    const Location local = item.place.withoutAlias();
    if (isLeftAlone(item.place, settings)) {
        return std::nullopt;
    }
    // Plasma itself writes its symbol into the Desktop folder.
    const QString icon = local.isLocal() ? iconGivenTo(local.path) : QString();
    if (!icon.isEmpty() && !colorOfFolderIcon(icon) && icon != keptIconOf(item)) {
        return std::nullopt;
    }
    FolderIdentity folder = identifyFolder(item.place);
    if (folder.isUnsettled) {
        logFailure([&] { rememberFolderUnlessBusy(folder); });
    }
    if (!item.shownName.isEmpty()) {
        folder.location.path = u'/' + item.shownName; // From here on it only names the glyph.
    }
    return folder;
}

Glyph glyphOf(const ThumbnailItem &folder, const Choices &choices)
{
    Glyph glyph = glyphOf(folder.name(), choices);
    if (glyph.pin.hasAutomaticShape()) {
        glyph.standardIcon = keptIconOf(folder);
    }
    return glyph;
}

QImage iconOfFolder(const FolderIdentity &folder, const Glyph &glyph, const Settings &settings, int size)
{
    const bool isSign = !glyph.standardIcon.isEmpty() && !showsGlyph(folder, settings, size);
    return isSign ? folderSign(folder, settings, glyph, size) : folderIcon(folder, settings, glyph, size);
}

QImage thumbnailOf(const ThumbnailItem &item, int size, const Choices &choices)
{
    IconRequest request = iconRequestFor(item.name(), size, choices);
    if (item.kind == ItemKind::Folder) {
        const std::optional<FolderIdentity> folder = folderBehind(item, choices.settings);
        return folder ? iconOfFolder(*folder, glyphOf(item, choices), choices.settings, request.size) : QImage();
    }
    request.type = item.type;
    return isLeftAlone(item.place, choices.settings) ? QImage() : fileIcon(item.name(), choices.settings, request);
}

}
