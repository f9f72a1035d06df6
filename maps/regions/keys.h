// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/regions/regiontable.h"

#include <QRgb>

// How the rows of a table find their regions. Everything throws Error.

namespace Scenery
{

/// Picks the rows that have this value in this column, whatever the letter case and the zeros in front of a number.
struct RowFilter {
    QString column;
    QString value;

    /// From "COLUMN=VALUE".
    static RowFilter parse(const QString &text);
};

/// The numbers of the table's regions that pass. There must be one.
std::vector<int> regionsPassing(const RegionTable &table, const RowFilter &filter);

/// A table whose rows are known by a color, given in one column or in the columns red, green and blue.
struct ColorKeyedTable {
    RegionTable table;
    /// One for each region.
    QList<QRgb> colors;
};

/// The key column is found by itself unless it is named.
ColorKeyedTable keyedByColor(Csv csv, const QString &keyColumn, const QList<RowFilter> &filters = {});

/// A table whose headings may have titles above them.
RegionTable tableBelowTitles(Csv csv);

/**
 * Arranges the table, so that each region of @p own has the row with its key. What finds no partner is told in @p notes.
 *
 * Key columns that are not named are the pair that matches most regions. Since any two lists of small numbers match, columns of
 * numbers with different headings are paired only if nearly all of them match, and neither merely counts.
 */
void joinTable(RegionTable &table, const RegionTable &own, const QString &keyColumn, const QString &regionKey, QStringList &notes);

}
