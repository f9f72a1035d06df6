// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

// For telling the user what a file is that Scenery cannot read. Paths are strings from fromBytes().

namespace Scenery
{

/// The first bytes of a regular file. Anything else is left unopened, since a pipe could wait or lose its data, and gives none.
QByteArray headOfFile(const QString &path);

/// Throws Error for a URL or one of GDAL's virtual paths, unless a local file has that name.
void requireLocalPath(const QString &path);

/// Throws Error with the file's format and @p wanted, which says what would do. It returns for plain text and for unknown formats.
void refuseKnownFormat(const QString &path, const QString &wanted);

}
