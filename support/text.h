// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStringList>

namespace Scenery
{

/**
 * Decodes a text file as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32 with a byte-order mark, UTF-16
 * without one, or else UTF-8 through fromBytes(). Line ends become "\n".
 *
 * The result is not isValidUtf16() if the file is in a legacy code page; what that means is for the caller to say.
 */
QString decodeText(QByteArrayView bytes);

}
