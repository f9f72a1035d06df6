// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/grid.h"
#include "maps/grids/progress.h"

#include <QStringList>

#include <array>

namespace Scenery
{

/// A grid of numbers, or one for each of several steps, and the range of them that a picture shows. Copies share the numbers.
struct FieldData {
    /// In the order of the grid's cells. A gap is NaN.
    using Values = std::shared_ptr<const std::vector<double>>;

    /// Where it came from, for messages.
    QString name;
    /// For the legend.
    QString title;
    QString units;
    Grid grid;
    /// Times or levels.
    Axis steps;
    /// The level that a field with both is at, for the caption.
    QString level;
    /// The times, levels and places of which the file has just one.
    std::vector<Axis> fixed;
    /// Whether it is a vector's component along the grid's own axes, and not toward the east or the north.
    bool followsGrid = false;
    /// Reads a step, counted from 0. Any thread may call it. Throws Error.
    std::function<Values(int step)> read;

    double low = 0;
    double high = 1;
    /// As opposed to a picture or a table. Its outliers are shown as the ends of the range, and the legend says so.
    bool isMeasured = false;
    bool goesBelow = false;
    bool goesAbove = false;
    QStringList warnings;

    /// A field of one step.
    static FieldData of(const QString &title, QSize size, std::vector<double> values);

    QSize size() const;

    /**
     * Fits the range to these steps, or sets it to @p range. Without one, a measured field gets round numbers that
     * hold 99% of its values, and any other keeps its range. Throws Error, with the place, for an outlier in any other field.
     */
    void fitRange(int firstStep, int lastStep, const std::optional<std::array<double, 2>> &range,
                  const ProgressListener &progress = ignoreProgress);
};

/**
 * Makes @p other fit @p one, whose longitudes may begin at another meridian. Throws Error, with the difference, unless both then have
 * the same cells and the same dates. A field without steps goes with any steps.
 */
void matchField(const FieldData &one, FieldData &other);

}
