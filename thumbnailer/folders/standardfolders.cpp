// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/folders/standardfolders.h"

#include "identity/place/location.h"
#include "support/files.h"

#include <QDir>
#include <QHash>
#include <QStandardPaths>

#include <mutex>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QHash<QString, QString> readStandardIcons()
{
    using enum QStandardPaths::StandardLocation;
    // If one folder has two uses, the later one counts.
    constexpr auto uses = std::to_array<std::pair<QStandardPaths::StandardLocation, QLatin1StringView>>({
        {TemplatesLocation, "folder-templates"_L1},
        {PublicShareLocation, "folder-public"_L1},
        {MusicLocation, "folder-music"_L1},
        {MoviesLocation, "folder-videos"_L1},
        {PicturesLocation, "folder-pictures"_L1},
        {TempLocation, "folder-temp"_L1},
        {DownloadLocation, "folder-download"_L1},
        {DocumentsLocation, "folder-documents"_L1},
        {DesktopLocation, "user-desktop"_L1},
        {HomeLocation, "user-home"_L1},
    });
    QHash<QString, QString> icons;
    for (const auto &[use, icon] : uses) {
        const QString path = QDir::cleanPath(QStandardPaths::writableLocation(use));
        icons.insert(path, icon);
        // The home folder may be reached through a link.
        if (isWithin(path, QDir::homePath())) {
            icons.insert(homeFolder() + path.mid(QDir::homePath().size()), icon);
        }
    }
    return icons;
}

}

QString standardIconOf(const QString &path)
{
    // KIO::iconNameForUrl() would tell, but it looks at the folder while it holds the lock of Qt's MIME database, which painting needs.
    static std::mutex mutex;
    static std::pair<QString, FileStamp> readFor;
    static QHash<QString, QString> icons;

    const QString list = QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/user-dirs.dirs"_L1;
    const std::pair now(QDir::homePath(), stampOf(list));
    const std::scoped_lock lock(mutex);
    if (std::exchange(readFor, now) != now) {
        icons = readStandardIcons();
    }
    return icons.value(path);
}

}
