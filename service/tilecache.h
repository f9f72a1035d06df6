// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

#include <optional>

namespace Scenery
{

/**
 * Drawn tiles in the user's cache folder, of which the least recently used go first.
 *
 * Pixels are kept raw, because decoding a PNG takes longer than drawing the tile. The cache may be deleted, damaged or
 * unwritable at any moment; all of that is only a miss.
 */
class TileCache
{
public:
    static QString folder();

    /// Null on a miss.
    QImage find(quint64 digest) const;
    void insert(quint64 digest, const QImage &tile, qint64 limitBytes);

    /// Deletes tiles until the rest fit the limit, and returns the bytes that are left.
    qint64 trim(qint64 limitBytes);

private:
    /// At least what the folder holds; unknown until it is first listed.
    std::optional<qint64> m_bytes;
};

}
