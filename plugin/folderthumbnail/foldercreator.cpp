// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/place/location.h"
#include "profile/activation/newcomer.h"
#include "support/guard.h"
#include "thumbnailer/thumbnail/thumbnail.h"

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
        QImage icon;
        logFailure([&] {
            if (QFileInfo(request.url().toLocalFile()).isDir()) {
                const int size = std::min(request.targetSize().width(), request.targetSize().height());
                meetProfile();
                const ThumbnailItem item{.place = Location::fromUrl(request.url()), .kind = ItemKind::Folder, .keepsSymbol = true};
                icon = thumbnailOf(item, size, currentChoices(false));
            }
        });
        return icon.isNull() ? KIO::ThumbnailResult::fail() : KIO::ThumbnailResult::pass(icon);
    }
};

}

using Scenery::FolderCreator;
K_PLUGIN_CLASS_WITH_JSON(FolderCreator, "sceneryfolders.json")

#include "foldercreator.moc"
