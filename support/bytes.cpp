// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/bytes.h"

#include <algorithm>

namespace Scenery
{
namespace
{

constexpr char16_t escapeBase = 0xDC00;

bool isStrayByte(QStringView text, qsizetype at)
{
    const char16_t unit = text[at].unicode();
    return unit >= escapeBase + 0x80 && unit <= escapeBase + 0xFF && (at == 0 || !text[at - 1].isHighSurrogate());
}

/// The length of the UTF-8 sequence that starts the bytes, or 0 if there is none.
qsizetype sequenceLength(QByteArrayView bytes)
{
    for (qsizetype length = 1; length <= std::min<qsizetype>(4, bytes.size()); ++length) {
        if (bytes.first(length).isValidUtf8()) {
            return length;
        }
    }
    return 0;
}

}

QString fromBytes(QByteArrayView bytes)
{
    // QString::fromUtf8() drops a byte-order mark at the start, which in a name is a character like any other.
    constexpr QByteArrayView mark("\xEF\xBB\xBF");
    if (bytes.isValidUtf8() && !bytes.startsWith(mark)) {
        return QString::fromUtf8(bytes);
    }
    QString text;
    while (!bytes.isEmpty()) {
        const qsizetype length = sequenceLength(bytes);
        if (length == 0) {
            text += QChar(escapeBase + static_cast<uchar>(bytes.front()));
        } else if (bytes.startsWith(mark)) {
            text += QChar::ByteOrderMark;
        } else {
            text += QString::fromUtf8(bytes.first(length));
        }
        bytes = bytes.sliced(std::max<qsizetype>(length, 1));
    }
    return text;
}

QByteArray toBytes(QStringView text)
{
    QByteArray bytes;
    qsizetype start = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (isStrayByte(text, at)) {
            bytes += text.sliced(start, at - start).toUtf8();
            bytes += static_cast<char>(text[at].unicode() - escapeBase);
            start = at + 1;
        }
    }
    return bytes + text.sliced(start).toUtf8();
}

QString printable(QStringView text)
{
    QString shown;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (isStrayByte(text, at) || text[at].category() == QChar::Other_Control) {
            shown += QString::asprintf("\\x%02x", text[at].unicode() & 0xFFU);
        } else {
            shown += text[at];
        }
    }
    return shown;
}

}
