// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/csv.h"
#include "maps/grids/netcdffile.h"
#include "maps/grids/progress.h"

#include <QImage>

#include <array>

class QImageReader;

namespace Scenery
{

constexpr qsizetype maxFieldCells = 16 << 20;
constexpr qsizetype maxFieldFileBytes = 128 << 20;

/// A grid of numbers, or one for each of several steps, and the range of them that a picture shows. Copies share the numbers.
struct FieldData {
    /// Row by row from the top, where north is. A gap is NaN.
    using Values = std::shared_ptr<const std::vector<double>>;

    /// Where it came from, for messages.
    QString name;
    /// For the legend.
    QString title;
    QString units;
    Axis columns;
    Axis rows;
    /// Times or levels.
    Axis steps;
    /// The level that a field with both is at, for the caption.
    QString level;
    /// Reads a step, counted from 0. Any thread may call it. Throws Error.
    std::function<Values(int step)> read;

    double low = 0;
    double high = 1;
    /// Measured data has outliers. They are shown as the ends of the range, and the legend says so.
    bool mayHaveOutliers = false;
    bool goesBelow = false;
    bool goesAbove = false;
    QStringList warnings;

    /// A field of one step.
    static FieldData of(const QString &title, QSize size, std::vector<double> values);

    QSize size() const;

    /**
     * Fits the range to these steps, or sets it to @p range. Without one, a field that may have outliers gets round numbers that
     * hold 99% of its values, and any other keeps its range. Throws Error, with the place, for an outlier in any other field.
     */
    void fitRange(int firstStep, int lastStep, const std::optional<std::array<double, 2>> &range,
                  const ProgressListener &progress = ignoreProgress);
};

struct FieldOptions {
    CsvOptions csv;
    /// Counted from 0. It is for a variable with both times and levels, whose steps are its times.
    int level = 0;
};

/**
 * A gray image, whose range is black to white; a CSV grid, whose range is its least to its greatest number; or a NetCDF variable,
 * which needs fitRange(). Two variables are a vector's components, and give its length. Throws Error.
 */
FieldData readField(const GridAddress &address, const FieldOptions &options = {});

/// Formats are named, since some of Qt's readers would claim a text file.
bool isPictureFormat(const QByteArray &format);
/// Throws Error, before it decodes any pixel, for more than maxFieldCells.
QImage readPicture(QImageReader &reader, const QString &name);

/// Throws Error, with the difference, unless both have the same cells, and the same number of steps or else just one.
void requireSameGrid(const FieldData &one, const FieldData &other);

}
