// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/regions/keys.h"
#include "maps/regions/projection.h"
#include "maps/regions/regions.h"

#include <QSet>

namespace Scenery
{

/// The files of a region map. What is empty is found by itself. Messages call these by the options of `scenery map`.
struct RegionSource {
    /// A file of shapes, by its ending, or else a PNG.
    QString regions;
    /// A CSV file. A picture needs one, and shapes may have one beside their own table.
    QString data;
    CsvOptions csv = {};
    QString keyColumn = {};
    QString regionKey = {};
    QString labelColumn = {};
    QString layer = {};
    /// Each is for the CSV file if that has its column, and else picks regions.
    QList<RowFilter> filters = {};
    MapProjection projection = {};

    bool hasShapes() const;
};

/// Regions with their tables. It does not change once it is read, so any thread may use it.
class RegionData
{
public:
    /// Hears the headings of the CSV file and those of the shapes, before the two are joined, which may fail.
    using HeadingListener = std::function<void(const QStringList &ofTable, const QStringList &ofShapes)>;

    /// Throws Error.
    explicit RegionData(const RegionSource &source, const RegionProgress &progress = {}, const HeadingListener &headings = {});

    const Regions &regions() const;
    /// One for each region; it may be empty.
    const QStringList &labels() const;
    /// The regions of the table that the picture lacks.
    const QSet<int> &absent() const;
    /// What was guessed, and what is left out.
    const QStringList &notes() const;

    /// The columns of the CSV file, and then those of the shapes.
    const QStringList &headings() const;
    /// By its heading in any letter case, or by its number from 1. Throws Error.
    int column(const QString &name) const;
    /// The first table's columns of numbers that are neither key nor label.
    QList<int> dataColumns() const;
    /// The table that has this column, and the column's index there.
    std::pair<const RegionTable &, int> locate(int column) const;

private:
    void readPicture(const RegionSource &source);
    void readPolygons(const RegionSource &source, const RegionProgress &progress, const HeadingListener &headings);
    int findLabelColumn() const;

    std::unique_ptr<const Regions> m_regions;
    std::vector<RegionTable> m_tables;
    QStringList m_headings;
    int m_labelColumn = -1;
    QStringList m_labels;
    QSet<int> m_absent;
    QStringList m_notes;
};

}
