// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/place/location.h"
#include "profile/activation/newcomer.h"
#include "support/guard.h"
#include "thumbnailer/hostscheme.h"
#include "thumbnailer/icons/coverage.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <KIO/ThumbnailCreator>
#include <KPluginFactory>
#include <QDir>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/**
 * Whether the file is KIO's temporary copy of a remote one, whose real name is then unknown.
 *
 * Newer KIO copies it to "kpreviewjob/<pid>/<UUID>.<ending>" in the application's cache. Older KIO names it
 * "<application>.XXXXXX" in the temporary folder.
 */
bool isDownloadedCopy(const QFileInfo &file)
{
    static const QRegularExpression inCache(uR"(/kpreviewjob/\d+/[0-9a-f-]{36}(\.[^/]*)?$)"_s);
    if (file.filePath().contains("/kpreviewjob/"_L1) && inCache.match(file.filePath()).hasMatch()) {
        return true;
    }
    static const QString temporary = QDir::temp().canonicalPath();
    static const QRegularExpression pattern(uR"(^(.+?)\.[A-Za-z]{6}(\.|$))"_s);
    if (file.path() != temporary) {
        return false;
    }
    const QRegularExpressionMatch match = pattern.match(file.fileName());
    return match.hasMatch() && match.captured(1) == hostApplication();
}

}

/// Gives KIO the icon of a file's name. It claims only whole groups of types, so any content previewer comes first.
class FileCreator : public KIO::ThumbnailCreator
{
    Q_OBJECT

public:
    using ThumbnailCreator::ThumbnailCreator;

    KIO::ThumbnailResult create(const KIO::ThumbnailRequest &request) override
    {
        QImage icon;
        logFailure([&] {
            if (keepsOwnIcon(request.mimeType()) || isDownloadedCopy(QFileInfo(request.url().toLocalFile()))) {
                return;
            }
            meetProfile();
            // The target size is in device pixels already.
            const int size = std::min(request.targetSize().width(), request.targetSize().height());
            icon =
                thumbnailOf({Location::fromUrl(request.url()), ItemKind::File, {}, request.mimeType()}, size, currentChoices(isHostDark()));
        });
        return icon.isNull() ? KIO::ThumbnailResult::fail() : KIO::ThumbnailResult::pass(icon);
    }
};

}

using Scenery::FileCreator;
K_PLUGIN_CLASS_WITH_JSON(FileCreator, "sceneryfiles.json")

#include "filecreator.moc"
