// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QByteArray>
#include <QStringList>

#include <array>

// Paths here are strings from fromBytes(), so they reach files that QFile cannot name. Failures throw Error.

namespace Scenery
{

/// The whole file, or standard input for "-". More than @p maxBytes is refused before it is held in memory.
QByteArray readFile(const QString &path, qsizetype maxBytes);

/// Whether a file must outlast a power cut. Waiting for the disk costs milliseconds, which is too much for each of 1,000 pictures.
enum class Durability { Always, IfReplacing };

/// Writes the file whole or not at all. A file that was there stays as it is on failure, and keeps its mode on success.
void writeFile(const QString &path, QByteArrayView content, Durability durability = Durability::Always);

/// Puts the finished file @p draft in the place of @p path, so that a power cut leaves one of the two whole.
void replaceFile(const QString &draft, const QString &path);

/// Writes into the same file, for a reader that has it open already. A failure leaves it incomplete. Throws Error.
void overwriteFile(const QString &path, QByteArrayView content);

/// Links are followed.
bool isFolder(const QString &path);

/// Every name in the folder, sorted. QDir silently skips entries when one name is not UTF-8.
QStringList listFolder(const QString &path);

/// The last name of a path, without any slash after it. The root folder's is "/".
QString lastName(const QString &path);

/// The folder that holds the clean, absolute @p path. The root folder's is "/".
QString parentPath(const QString &path);

/// Whether the path is the folder, or below it, by their text alone.
bool isWithin(QStringView path, QStringView folder);

/// Changes whenever a file is written or replaced: its inode, size and time of change. All zero for a missing file.
using FileStamp = std::array<qint64, 4>;
FileStamp stampOf(const QString &path);

}
