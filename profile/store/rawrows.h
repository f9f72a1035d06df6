// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QVariantList>

#include <functional>

namespace Scenery
{

/**
 * Gives @p take every row that any page of an SQLite file holds, of tables and of indexes, in no order. A row of a table that has
 * row ids comes with its id as the first value. Texts are QStrings, blobs QByteArrays and integers qlonglongs.
 *
 * SQLite itself reaches a page only through the pages above it, and no page without the first. Its code for recovery is a part of
 * its shell, and not of its library. Any bytes may be given: what makes no sense is left out.
 */
void forEachRawRow(QByteArrayView file, const std::function<void(const QVariantList &row)> &take);

}
