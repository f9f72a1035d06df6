// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/diskcache.h"

#include <QImage>

namespace Scenery
{

/// Drawn tiles in the user's cache folder. Pixels are kept raw, because decoding a PNG takes longer than drawing the tile.
class TileCache : private DiskCache
{
public:
    static QString folder();
    /// A tile from the GPU is kept apart, so that a user who turns to the CPU is rid of it.
    static quint64 keyOf(quint64 digest, bool fromGpu);

    TileCache();

    /// Null on a miss.
    QImage find(quint64 key) const;
    void insert(quint64 key, const QImage &tile, qint64 limitBytes);
    using DiskCache::trim;
};

}
