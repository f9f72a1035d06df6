// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/previewcache.h"

#include "support/error.h"
#include "support/files.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

#include <algorithm>
#include <cstring>

using namespace Qt::StringLiterals;

namespace Scenery::Preview
{
namespace
{

/// A file is this, the points, the pixels, the patch numbers, and a hash of it all; in the machine's byte order.
struct Header {
    std::uint32_t version = 1;
    std::uint16_t width = 0;
    std::uint16_t height = 0;
    std::uint16_t columns = 0;
    std::uint16_t rows = 0;
    std::uint32_t dimensions = 0;
};

constexpr auto ending = ".preview"_L1;

template<typename Value>
void append(QByteArray &bytes, std::span<const Value> values)
{
    bytes.append(reinterpret_cast<const char *>(values.data()), static_cast<qsizetype>(values.size_bytes()));
}

template<typename Value>
void take(QByteArrayView &bytes, std::span<Value> values)
{
    std::memcpy(values.data(), bytes.data(), values.size_bytes());
    bytes = bytes.sliced(static_cast<qsizetype>(values.size_bytes()));
}

QByteArray encode(const Patchwork &preview, Seed key)
{
    Header header;
    header.width = preview.picture.size.width;
    header.height = preview.picture.size.height;
    header.columns = preview.map.size.width;
    header.rows = preview.map.size.height;
    header.dimensions = preview.map.points.front().size();
    QByteArray bytes;
    append<Header>(bytes, {&header, 1});
    for (const Point &point : preview.map.points) {
        append<double>(bytes, point);
    }
    append<std::uint32_t>(bytes, preview.picture.pixels);
    append<std::uint16_t>(bytes, preview.patches);
    const Seed check = hash(QByteArrayView(bytes), key);
    append<Seed>(bytes, {&check, 1});
    return bytes;
}

std::optional<Patchwork> decode(QByteArrayView bytes, Seed key)
{
    if (std::cmp_less(bytes.size(), sizeof(Header) + sizeof(Seed))) {
        return std::nullopt;
    }
    const Seed expected = hash(bytes.chopped(sizeof(Seed)), key);
    Header header;
    take<Header>(bytes, {&header, 1});
    const size_t cells = static_cast<size_t>(header.columns) * header.rows;
    const size_t pixels = static_cast<size_t>(header.width) * header.height;
    const size_t size =
        cells * header.dimensions * sizeof(double) + pixels * (sizeof(std::uint32_t) + sizeof(std::uint16_t)) + sizeof(Seed);
    if (header.version != Header().version || std::cmp_not_equal(bytes.size(), size)
        || std::memcmp(&expected, bytes.last(sizeof(Seed)).data(), sizeof(Seed)) != 0) {
        return std::nullopt;
    }
    Patchwork preview{{{header.columns, header.rows}, std::vector(cells, Point(header.dimensions))},
                      Bitmap({header.width, header.height}),
                      std::vector<std::uint16_t>(pixels)};
    for (Point &point : preview.map.points) {
        take<double>(bytes, point);
    }
    take<std::uint32_t>(bytes, preview.picture.pixels);
    take<std::uint16_t>(bytes, preview.patches);
    return preview;
}

}

Cache::Cache(QString folder, qint64 mostBytes)
    : m_folder(std::move(folder))
    , m_mostBytes(mostBytes)
{
}

QString Cache::defaultFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/scenery/previews"_L1;
}

QString Cache::pathOf(Seed key) const
{
    return m_folder + u'/' + QString::number(key, 16) + ending;
}

std::optional<Patchwork> Cache::find(Seed key) const
{
    QFile file(pathOf(key));
    if (m_folder.isEmpty() || !QFileInfo(file).isFile() || file.size() > m_mostBytes || !file.open(QIODevice::ReadOnly)) {
        return std::nullopt;
    }
    file.setFileTime(QDateTime::currentDateTimeUtc(), QFileDevice::FileModificationTime);
    return decode(file.readAll(), key);
}

void Cache::keep(Seed key, const Patchwork &preview) const
{
    if (m_folder.isEmpty()) {
        return;
    }
    const QByteArray bytes = encode(preview, key);
    if (bytes.size() <= m_mostBytes && QDir().mkpath(m_folder)) {
        try {
            writeFile(pathOf(key), bytes);
        } catch (const Error &) { // NOLINT(bugprone-empty-catch): a full or read-only disk only makes the next time slower
        }
        trim();
    }
}

void Cache::trim() const
{
    qint64 bytes = 0;
    const QFileInfoList newestFirst = QDir(m_folder).entryInfoList({u'*' + ending}, QDir::Files, QDir::Time);
    for (const QFileInfo &file : newestFirst) {
        bytes += file.size();
        if (bytes > m_mostBytes) {
            QFile::remove(file.filePath());
        }
    }
}

}
