// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/folders/album.h"

#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/icons/typemark.h"
#include "thumbnailer/look/foldertable.h"
#include "thumbnailer/pages/page.h"

#include <QCryptographicHash>
#include <QDirIterator>
#include <QPainter>
#include <QStandardPaths>
#include <QUrl>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// KDE's previewer looks at so many files, in the order of the disk, and takes the first four that have a preview.
constexpr int mostAlbumEntries = 500;
constexpr int mostPrints = 4;
/// A few pictures among documents make no album, so they do not change an icon that the user has learned. Photos may each have two
/// sidecars.
constexpr double leastAlbumShare = 1.0 / 3;

/// Where a print lies, in the folder's grid and in degrees.
struct PrintPlace {
    QPointF center;
    QSizeF size;
    double angle;
};

/// They leave the folder's margins and its lower right corner free.
QList<PrintPlace> placesFor(qsizetype count)
{
    switch (count) {
    case 1:
        return {{{30, 36}, {40, 29}, -3}};
    case 2:
        return {{{40, 30}, {31, 23}, 6}, {{24, 41}, {31, 23}, -5}};
    case 3:
        return {{{19, 29}, {27, 20}, -7}, {{45, 28}, {27, 20}, 6}, {{27, 45}, {27, 20}, 2}};
    default:
        return {{{18.5, 27}, {25, 19}, -6}, {{45, 26}, {25, 19}, 5}, {{40, 43}, {25, 19}, -4}, {{19, 45}, {25, 19}, 4}};
    }
}

QString thumbnailCache()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/thumbnails/"_L1;
}

QImage cachedThumbnail(const QString &path)
{
    const QString cache = thumbnailCache();
    const QByteArray digest = QCryptographicHash::hash(QUrl::fromLocalFile(path).toEncoded(), QCryptographicHash::Md5).toHex();
    QImage thumbnail;
    for (const QLatin1StringView pool : {"normal/"_L1, "large/"_L1, "x-large/"_L1, "xx-large/"_L1}) {
        if (thumbnail.load(cache + pool + QLatin1StringView(digest) + ".png"_L1, "png")) {
            break;
        }
    }
    return thumbnail;
}

}

Album findAlbum(const QString &folder)
{
    QStringList candidates;
    int files = 0;
    int photos = 0;
    for (QDirIterator entries(QFileInfo(folder).canonicalFilePath(), QDir::Files | QDir::NoSymLinks);
         files < mostAlbumEntries && entries.hasNext(); ++files) {
        const QString path = entries.next();
        const QString type = typeOfName(entries.fileName()).name();
        photos += isPhotoLike(type) ? 1 : 0;
        if (isPhotoLike(type) || type.startsWith("audio/"_L1)) { // Music has covers.
            candidates.append(path);
        }
    }
    Album album{.prints = {}, .hasPhotos = photos > 0 && photos >= leastAlbumShare * files};
    if (candidates.size() < leastAlbumShare * files) {
        return album;
    }
    for (const QString &path : std::as_const(candidates)) {
        if (const QImage print = album.prints.size() < mostPrints ? cachedThumbnail(path) : QImage(); !print.isNull()) {
            album.prints.append(print);
        }
    }
    return album;
}

void prepareForAlbums()
{
    QDir().mkdir(thumbnailCache(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

void paintPrints(QPainter &painter, const QList<QImage> &prints, int size)
{
    const double unit = size / FolderTable::grid;
    const double border = std::max(unit, 1.0);
    const QList<PrintPlace> places = placesFor(prints.size());
    for (qsizetype index = 0; index < std::min(prints.size(), places.size()); ++index) {
        const PrintPlace &place = places[index];
        const QRectF paper(-QPointF(place.size.width(), place.size.height()) * unit / 2, place.size * unit);
        const QRectF picture = paper.adjusted(border, border, -border, -border);
        painter.save();
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter.translate(place.center * unit);
        painter.rotate(place.angle);
        painter.fillRect(paper.adjusted(-border / 2, -border / 4, border / 2, border), QColor(0, 0, 0, 70));
        painter.fillRect(paper, Qt::white);
        // Twice the pixels, since turning blurs them.
        painter.drawImage(picture, covering(prints[index], (picture.size() * 2).toSize()));
        painter.restore();
    }
}

}
