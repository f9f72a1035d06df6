// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/regions/regiontable.h"

#include <QRgb>

// How the rows of a table find their regions. Everything throws Error.

namespace Scenery
{

/// A table whose rows are known by a color, given in one column or in the columns red, green and blue.
struct ColorKeyedTable {
    RegionTable table;
    /// One for each row.
    QList<QRgb> colors;
};

/// The key column is found by itself unless it is named.
ColorKeyedTable keyedByColor(Csv csv, const QString &keyColumn);

/**
 * The table, arranged so that each region of @p own has the row with its key. What finds no partner is told in @p notes.
 *
 * Key columns that are not named are the pair that matches most regions. Columns of numbers are paired only if they have the same
 * heading, since any two lists of small numbers match.
 */
RegionTable joinedTable(Csv csv, const RegionTable &own, const QString &keyColumn, const QString &regionKey, QStringList &notes);

}
