// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "thumbnailer/backdrop/tile.h"

#include <QDBusUnixFileDescriptor>
#include <QVariantMap>

// What the service and its clients agree on. docs/service.md is the reference.

namespace Scenery::Bus
{

constexpr QLatin1StringView serviceName("org.kde.scenery");
constexpr QLatin1StringView servicePath("/org/kde/scenery");
constexpr QLatin1StringView serviceInterface("org.kde.scenery.Backdrops1");
constexpr QLatin1StringView iconsInterface("org.kde.scenery.Icons1");
constexpr QLatin1StringView terminalsInterface("org.kde.scenery.Terminals1");

/// The object that the plugin adds to each Dolphin's own connection.
constexpr QLatin1StringView hookPath("/org/kde/scenery/Hook");

constexpr qsizetype maxUrlLength = 16'384;
constexpr qsizetype maxOptions = 32;
constexpr int maxIconSize = 1024;
constexpr qsizetype maxBatchItems = 1000;
constexpr qsizetype maxBatchCharacters = 1'000'000;
constexpr qint64 maxBatchPixelBytes = 64 << 20;

struct TileRequest {
    Location location;
    Viewing viewing;
    /// The digest of a tile that the client has, and needs no pixels of.
    quint64 known = 0;
    /// Whether the user opened the folder, so that it is remembered.
    bool opened = false;
};

/// What a caller of Icons1 decides.
struct IconOptions {
    int size = 128;
    bool dark = false;
    /// The scheme that a tint is for.
    Viewing viewing = {};
};

// Reading throws UsageError for what is malformed or out of bounds.

Location locationFrom(const QString &url);

QVariantMap optionsOf(const TileRequest &request);
TileRequest requestFrom(const QString &url, const QVariantMap &options);

IconOptions iconOptionsFrom(const QVariantMap &options);
/// The limits of a batch of icons of this size, or of colors for a size of 0. It does not read the URLs, and so costs little.
void checkBatch(const QStringList &urls, int size);

// Pixels travel in a memory file, not through the bus. These throw Error.

/// It starts out as zeros.
QDBusUnixFileDescriptor pixelFile(qint64 bytes);
void putPixels(const QDBusUnixFileDescriptor &file, const QImage &picture, qint64 offset);

QVariantMap replyOf(const Tile &tile);
Tile tileFrom(const QVariantMap &reply);

}
