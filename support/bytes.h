// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QByteArray>
#include <QString>

namespace Scenery
{

/**
 * Decodes a file name as UTF-8, whatever the locale, and loses nothing: a byte that is not UTF-8 becomes the lone
 * surrogate U+DC00 + byte. Qt's own decoding would give two different Latin-1 names the same string.
 */
QString fromBytes(QByteArrayView bytes);

/// The inverse of fromBytes().
QByteArray toBytes(QStringView text);

/// The text on one line, for a label or a message: stray bytes and control characters are shown as \xNN.
QString printable(QStringView text);

}
