// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/protocol.h"

#include "support/bytes.h"
#include "support/error.h"
#include "support/ownpages.h"
#include "thumbnailer/icons/fileicon.h"

#include <KLocalizedString>
#include <QUrl>

#include <sys/mman.h>
#include <unistd.h>

using namespace Qt::StringLiterals;

namespace Scenery::Bus
{
namespace
{

template<typename T>
T field(const QVariantMap &map, QLatin1StringView key, const T &fallback)
{
    const QVariant value = map.value(key);
    if (value.isValid() && value.metaType() != QMetaType::fromType<T>()) {
        throw UsageError(i18n("“%1” has the wrong type", key));
    }
    return value.isValid() ? value.value<T>() : fallback;
}

template<typename T>
T bounded(const QVariantMap &map, QLatin1StringView key, T least, T most, T fallback)
{
    const T value = field(map, key, fallback);
    if (!(value >= least && value <= most)) {
        throw UsageError(i18n("“%1” must be from %2 to %3", key, least, most));
    }
    return value;
}

void checkUrlLength(const QString &url)
{
    if (url.size() > maxUrlLength) {
        throw UsageError(i18n("the URL is longer than the limit of %1 characters", maxUrlLength));
    }
}

void readScheme(const QVariantMap &options, Viewing &viewing)
{
    viewing.text = fromPixel(field<uint>(options, "text"_L1, toPixel(viewing.text)));
    viewing.background = fromPixel(field<uint>(options, "background"_L1, toPixel(viewing.background)));
}

[[noreturn]] void failToPassPixels()
{
    throw Error(i18n("cannot pass the pixels on: %1", qt_error_string(errno)));
}

}

Location locationFrom(const QString &url)
{
    checkUrlLength(url);
    const QUrl parsed(url);
    if (!parsed.isValid() || parsed.isRelative() || parsed.path().contains(QChar::Null)) {
        throw UsageError(i18n("an item must be given as a valid URL with a scheme"));
    }
    return Location::fromUrl(parsed);
}

QVariantMap optionsOf(const TileRequest &request)
{
    return {
        {u"text"_s, toPixel(request.viewing.text) & RGB_MASK},
        {u"background"_s, toPixel(request.viewing.background) & RGB_MASK},
        {u"pixelRatio"_s, request.viewing.pixelRatio},
        {u"zoom"_s, request.viewing.zoom},
        {u"known"_s, request.known},
        {u"opened"_s, request.opened},
    };
}

TileRequest requestFrom(const QString &url, const QVariantMap &options)
{
    if (options.size() > maxOptions) {
        throw UsageError(i18n("there are more than %1 options", maxOptions));
    }
    TileRequest request{.location = locationFrom(url), .viewing = {}};
    Viewing &viewing = request.viewing;
    readScheme(options, viewing);
    viewing.pixelRatio = bounded(options, "pixelRatio"_L1, Viewing::leastPixelRatio, Viewing::mostPixelRatio, 1.0);
    viewing.zoom = bounded(options, "zoom"_L1, BackdropView::leastZoom, BackdropView::mostZoom, 1.0);
    request.known = field<quint64>(options, "known"_L1, 0);
    request.opened = field(options, "opened"_L1, false);
    return request;
}

IconOptions iconOptionsFrom(const QVariantMap &options)
{
    // Every known option is a number, so that a call that waits holds little.
    static const QStringList known = {u"size"_s, u"dark"_s, u"text"_s, u"background"_s};
    for (const auto &[key, value] : options.asKeyValueRange()) {
        if (!known.contains(key)) {
            throw UsageError(i18n("unknown option “%1”; the options are %2", printable(key.left(80)), known.join(", "_L1)));
        }
    }
    IconOptions wanted;
    wanted.size = bounded(options, "size"_L1, leastIconSize, maxIconSize, wanted.size);
    wanted.dark = field(options, "dark"_L1, wanted.dark);
    wanted.viewing = Viewing::breeze(wanted.dark);
    readScheme(options, wanted.viewing);
    return wanted;
}

void checkBatch(const QStringList &urls, int size)
{
    if (urls.size() > maxBatchItems) {
        throw UsageError(i18n("the batch has more than the limit of %1 items", maxBatchItems));
    }
    if (urls.size() * 4 * size * size > maxBatchPixelBytes) {
        throw UsageError(i18n("the batch's pixels would pass the limit of %1 MiB", maxBatchPixelBytes >> 20));
    }
    qsizetype characters = 0;
    for (const QString &url : urls) {
        checkUrlLength(url);
        characters += url.size();
    }
    if (characters > maxBatchCharacters) {
        throw UsageError(i18n("the batch's URLs have more than the limit of %1 characters", maxBatchCharacters));
    }
}

QDBusUnixFileDescriptor pixelFile(qint64 bytes)
{
    QDBusUnixFileDescriptor file;
    const int descriptor = ::memfd_create("scenery-pixels", MFD_CLOEXEC);
    file.giveFileDescriptor(descriptor);
    if (descriptor < 0 || ::ftruncate(descriptor, bytes) != 0) {
        failToPassPixels();
    }
    return file;
}

void putPixels(const QDBusUnixFileDescriptor &file, const QImage &picture, qint64 offset)
{
    if (!picture.isNull() && ::pwrite(file.fileDescriptor(), picture.constBits(), picture.sizeInBytes(), offset) != picture.sizeInBytes()) {
        failToPassPixels();
    }
}

QVariantMap replyOf(const Tile &tile)
{
    QVariantMap reply{{u"digest"_s, tile.digest}};
    if (tile.image.isNull()) {
        return reply;
    }
    const QDBusUnixFileDescriptor pixels = pixelFile(tile.image.sizeInBytes());
    putPixels(pixels, tile.image, 0);
    reply.insert({{u"pixels"_s, QVariant::fromValue(pixels)},
                  {u"width"_s, tile.image.width()},
                  {u"height"_s, tile.image.height()},
                  {u"covers"_s, tile.covers}});
    return reply;
}

Tile tileFrom(const QVariantMap &reply)
{
    Tile tile{{}, field(reply, "covers"_L1, false), field<quint64>(reply, "digest"_L1, 0)};
    const auto pixels = field(reply, "pixels"_L1, QDBusUnixFileDescriptor());
    if (pixels.isValid()) {
        const int width = bounded(reply, "width"_L1, 1, maxBackdropTileSide, 0);
        const int height = bounded(reply, "height"_L1, 1, maxBackdropTileSide, 0);
        tile.image = imageInOwnPages(width, height);
        // Read rather than mapped: a file that shrinks must not crash the client.
        if (::pread(pixels.fileDescriptor(), tile.image.bits(), tile.image.sizeInBytes(), 0) != tile.image.sizeInBytes()) {
            throw UsageError(i18n("the tile's pixels are incomplete"));
        }
    }
    return tile;
}

}
