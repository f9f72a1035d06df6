// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/text.h"

#include "support/bytes.h"

#include <QStringDecoder>

#include <array>

namespace Scenery
{
namespace
{

/// UTF-16 without a mark gives itself away by the zero halves of its ASCII characters, nearly all on one side.
std::optional<QStringConverter::Encoding> unmarkedUtf16(QByteArrayView bytes)
{
    std::array<qsizetype, 2> zeros = {};
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    const qsizetype most = std::max(zeros[0], zeros[1]);
    if (bytes.size() % 2 != 0 || most * 4 <= bytes.size() || std::min(zeros[0], zeros[1]) * 8 > most) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

}

QString decodeText(QByteArrayView bytes)
{
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding) {
        encoding = unmarkedUtf16(bytes);
    }
    QString text = encoding && encoding != QStringConverter::Utf8 ? QString(QStringDecoder(*encoding)(bytes)) : fromBytes(bytes);
    if (text.startsWith(QChar::ByteOrderMark)) {
        text.remove(0, 1);
    }
    return text.replace(QLatin1StringView("\r\n"), QLatin1StringView("\n")).replace(u'\r', u'\n');
}

}
