// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/backdrop/recipe.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/icons/fileicon.h"

#include <KIO/ThumbnailCreator>
#include <KPluginFactory>
#include <QFileInfo>

namespace Scenery
{

/// Gives KIO a folder's icon. It claims the group of types rather than folders as such, so KDE's "Folders" comes first while that is on.
class FolderCreator : public KIO::ThumbnailCreator
{
    Q_OBJECT

public:
    using ThumbnailCreator::ThumbnailCreator;

    KIO::ThumbnailResult create(const KIO::ThumbnailRequest &request) override
    {
        const auto settings = currentSettings();
        const QFileInfo file(request.url().toLocalFile());
        if (!settings->icons || !file.isDir() || hasCustomIcon(file.filePath())) {
            return KIO::ThumbnailResult::fail();
        }
        const Location location = Location::fromUrl(request.url());
        const FolderIdentity folder = identifyFolder(location);
        if (isExcluded(location, folder, *settings)) {
            return KIO::ThumbnailResult::fail();
        }
        const int size = std::clamp(std::min(request.targetSize().width(), request.targetSize().height()), leastIconSize, mostIconSize);
        return KIO::ThumbnailResult::pass(folderIcon(folder, *settings, currentIconPins().find(file.fileName()), size));
    }
};

}

using Scenery::FolderCreator;
K_PLUGIN_CLASS_WITH_JSON(FolderCreator, "sceneryfolders.json")

#include "foldercreator.moc"
