// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/tilecache.h"

#include "textures/backdrop/backdrop.h"

#include <cstring>

using namespace Qt::StringLiterals;

namespace Scenery
{

// An entry is a PixelSize and then the rows, in the machine's byte order.

QString TileCache::folder()
{
    return userFolder(u"tiles"_s);
}

quint64 TileCache::keyOf(quint64 digest, bool fromGpu)
{
    return derive(digest, fromGpu ? 2 : 1);
}

TileCache::TileCache()
    : DiskCache(folder(), u".tile"_s)
{
}

QImage TileCache::find(quint64 key) const
{
    const QByteArray bytes = DiskCache::find(key);
    PixelSize size = {};
    if (std::cmp_less(bytes.size(), sizeof size)) {
        return {};
    }
    std::memcpy(&size, bytes.constData(), sizeof size);
    const QByteArrayView rows = QByteArrayView(bytes).sliced(sizeof size);
    if (std::min(size.width, size.height) < 1 || std::max(size.width, size.height) > maxBackdropTileSide
        || rows.size() != qsizetype{4} * size.width * size.height) {
        return {};
    }
    return QImage(reinterpret_cast<const uchar *>(rows.data()), size.width, size.height, QImage::Format_RGB32).copy();
}

void TileCache::insert(quint64 key, const QImage &tile, qint64 limitBytes)
{
    const PixelSize size = {tile.width(), tile.height()};
    QByteArray bytes(reinterpret_cast<const char *>(&size), sizeof size);
    DiskCache::insert(key, bytes.append(QByteArrayView(tile.constBits(), tile.sizeInBytes())), limitBytes);
}

}
