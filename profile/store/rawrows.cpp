// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/rawrows.h"

#include <array>
#include <bit>

// The terms and numbers are those of SQLite's "Database File Format".

namespace Scenery
{
namespace
{

constexpr qsizetype defaultPageSize = 4096;
constexpr qsizetype longestRawRow = 1 << 16;
enum PageType { IndexInterior = 2, IndexLeaf = 10, TableLeaf = 13 };

/// Reads on through some bytes. Past their end it gives nothing, and has failed.
struct ByteReader {
    QByteArrayView take(qint64 count)
    {
        failed = failed || count < 0 || count > rest.size();
        return failed ? QByteArrayView() : std::exchange(rest, rest.sliced(count)).first(count);
    }

    quint64 number(qint64 bytes)
    {
        quint64 value = 0;
        for (const char byte : take(bytes)) {
            value = value << 8 | static_cast<uchar>(byte);
        }
        return value;
    }

    qint64 varint()
    {
        quint64 value = 0;
        for (int count = 0; count < 8; ++count) {
            const quint64 byte = number(1);
            value = value << 7 | (byte & 0x7F);
            if (byte < 0x80) {
                return static_cast<qint64>(value);
            }
        }
        return static_cast<qint64>(value << 8 | number(1));
    }

    QByteArrayView rest;
    bool failed = false;
};

ByteReader readerAt(QByteArrayView bytes, qint64 offset)
{
    ByteReader reader{bytes};
    reader.take(offset);
    return reader;
}

QVariant rawValue(qint64 serialType, ByteReader &body)
{
    constexpr std::array integerBytes = {0, 1, 2, 3, 4, 6, 8};
    if (serialType >= 12) {
        const QByteArrayView bytes = body.take((serialType - 12) / 2);
        body.failed = body.failed || bytes.contains('\0'); // No text of ours has one, but a zeroed overflow page does.
        return serialType % 2 == 0 ? QVariant(bytes.toByteArray()) : QVariant(QString::fromUtf8(bytes));
    }
    if (serialType >= 1 && serialType <= 6) {
        const int unusedBits = 64 - 8 * integerBytes[serialType];
        return static_cast<qint64>(body.number(integerBytes[serialType]) << unusedBits) >> unusedBits;
    }
    body.failed = body.failed || (serialType != 0 && serialType != 8 && serialType != 9);
    return serialType == 8 || serialType == 9 ? QVariant(serialType - 8) : QVariant();
}

QVariantList rawRecord(QByteArrayView payload)
{
    ByteReader body{payload};
    ByteReader header{body.take(ByteReader{payload}.varint())};
    header.varint();
    QVariantList row;
    while (!header.rest.isEmpty() && !header.failed && !body.failed) {
        row.append(rawValue(header.varint(), body));
    }
    return header.failed || body.failed || !body.rest.isEmpty() ? QVariantList() : row;
}

QVariantList rawCell(ByteReader cell, int type, QByteArrayView file, qint64 pageSize)
{
    cell.take(type == IndexInterior ? 4 : 0);
    const qint64 size = cell.varint();
    const qint64 id = type == TableLeaf ? cell.varint() : 0;
    if (size < 0 || size > longestRawRow) {
        return {};
    }
    const qint64 mostLocal = type == TableLeaf ? pageSize - 35 : (pageSize - 12) * 64 / 255 - 23;
    const qint64 leastLocal = (pageSize - 12) * 32 / 255 - 23;
    const qint64 fillingPages = leastLocal + (size - leastLocal) % (pageSize - 4);
    QByteArray payload = cell.take(size <= mostLocal ? size : fillingPages <= mostLocal ? fillingPages : leastLocal).toByteArray();
    for (ByteReader link = cell; payload.size() < size && !link.failed;) {
        ByteReader overflow = readerAt(file, (static_cast<qint64>(link.number(4)) - 1) * pageSize);
        link = overflow;
        overflow.take(4);
        payload.append(overflow.take(std::min(size - payload.size(), pageSize - 4)));
        link.failed = overflow.failed;
    }
    QVariantList row = payload.size() == size ? rawRecord(payload) : QVariantList();
    if (type == TableLeaf && !row.isEmpty() && !row.first().isValid()) {
        row.first() = id;
    }
    return row;
}

}

void forEachRawRow(QByteArrayView file, const std::function<void(const QVariantList &)> &take)
{
    const quint64 stated = readerAt(file, 16).number(2);
    const auto pageSize = std::has_single_bit(stated) && stated >= 512 ? static_cast<qsizetype>(stated) : defaultPageSize;
    // The first page holds only the schema.
    for (qsizetype start = pageSize; start < file.size(); start += pageSize) {
        const QByteArrayView page = file.mid(start, pageSize);
        const int type = static_cast<uchar>(page.front());
        ByteReader pointers = readerAt(page, type == IndexInterior ? 12 : 8);
        const bool hasRows = type == IndexInterior || type == IndexLeaf || type == TableLeaf;
        for (quint64 left = hasRows ? readerAt(page, 3).number(2) : 0; left > 0 && !pointers.failed; --left) {
            const ByteReader cell = readerAt(page, static_cast<qint64>(pointers.number(2)));
            if (const QVariantList row = rawCell(cell, type, file, pageSize); !row.isEmpty()) {
                take(row);
            }
        }
    }
}

}
