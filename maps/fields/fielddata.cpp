// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fielddata.h"

#include "maps/fields/scales.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>

#include <QBuffer>
#include <QImageReader>

#include <algorithm>
#include <cmath>
#include <span>

namespace Scenery
{
namespace
{

void limitCells(const QString &name, qsizetype width, qsizetype height)
{
    if (width * height > maxFieldCells) {
        throw Error(i18n("“%1” has %2 by %3 cells, and a field may have at most %4", name, width, height, maxFieldCells));
    }
}

void setValues(FieldData &field, QSize size, std::vector<double> values)
{
    field.columns.size = size.width();
    field.rows.size = size.height();
    field.read = [shared = std::make_shared<const std::vector<double>>(std::move(values))](int) { return shared; };
}

void readImage(QImageReader &reader, FieldData &field)
{
    const QImage image = readPicture(reader, field.name);
    if (!image.allGray()) {
        field.warnings << i18n("“%1” is in color: only its brightness is used", field.name);
    }
    const bool deep = image.format() == QImage::Format_Grayscale16 || image.depth() > 32;
    field.high = deep ? 65535 : 255;
    std::vector<double> values;
    values.reserve(qsizetype{image.width()} * image.height());
    for (int y = 0; y < image.height(); ++y) {
        // Pixels are data here, so they must not pass through a color profile as a conversion to grey would make them.
        const QImage row = image.copy(0, y, image.width(), 1).convertToFormat(QImage::Format_RGBA64);
        for (const QRgba64 &pixel : std::span(reinterpret_cast<const QRgba64 *>(row.constBits()), row.width())) {
            values.push_back(qGray(pixel.red(), pixel.green(), pixel.blue()) * field.high / 65535);
        }
    }
    setValues(field, image.size(), std::move(values));
}

void readGrid(const Csv &csv, FieldData &field)
{
    CsvGrid grid = csvGrid(csv);
    field.warnings = csv.warnings;
    // Numbers after an empty corner are usually coordinates, but they could be data with a gap.
    if (const qsizetype above = csv.rows.size() - grid.height; above > 0) {
        if (const CsvRow &row = csv.rows[above - 1]; std::ranges::any_of(row.cells, looksNumeric)) {
            field.warnings << i18n("“%1”: line %2 is taken as headings, not as data", field.name, row.line);
        }
    }
    const auto [least, most] = std::ranges::minmax(grid.values);
    if (!std::isfinite(most - least)) {
        throw Error(i18n("the numbers in “%1” are too far apart to be shown", field.name));
    }
    // A field that is the same everywhere is shown as the middle of its scale.
    const double margin = least == most ? std::max(1.0, std::abs(least) / 2) : 0;
    field.low = least - margin;
    field.high = most + margin;
    setValues(field, {grid.width, grid.height}, std::move(grid.values));
}

FieldData readVariable(const QString &path, const QString &name, int level)
{
    const NetCdfVariable variable(path, name, 2);
    const std::vector<Axis> &axes = variable.axes;
    if (axes.size() > 4) {
        throw Error(i18n("“%1” has %2 axes, and a field may have at most 4", variable.address, axes.size()));
    }
    FieldData field;
    field.name = variable.address;
    field.title = variable.title;
    field.units = variable.units;
    field.mayHaveOutliers = true;
    field.steps = axes.size() > 2 ? axes[0] : Axis();
    if (axes.size() == 4) {
        if (level >= axes[1].size) {
            throw UsageError(i18n("“%1” has only %2 levels", field.name, axes[1].size));
        }
        field.level = axes[1].describe(level);
    }
    const bool isTransposed = axes.back().isLatitude() && axes.end()[-2].isLongitude();
    field.columns = axes.end()[isTransposed ? -2 : -1];
    field.rows = axes.end()[isTransposed ? -1 : -2];
    limitCells(field.name, field.columns.size, field.rows.size);
    // East is right, and north and the sky are up. Without coordinates, the first row is the top one, as in an image.
    const bool flipsColumns = field.columns.falls();
    const bool flipsRows = !field.rows.values.empty() && field.rows.falls() == field.rows.isPositiveDown;
    for (const auto &[axis, flips] : {std::pair{&field.columns, flipsColumns}, {&field.rows, flipsRows}}) {
        if (flips) {
            std::ranges::reverse(axis->values);
        }
        if (!axis->isEven()) {
            field.warnings << i18n("“%1”: the cells along %2 differ in size, but are drawn alike", field.name, axis->name);
        }
    }
    field.read = [=, size = field.size()](int step) {
        auto values = std::make_shared<std::vector<double>>(variable.readPlane({step, level}));
        const int width = size.width();
        if (isTransposed) {
            std::vector<double> turned(values->size());
            for (int i = 0; i < std::ssize(turned); ++i) {
                turned[i] = (*values)[i % width * size.height() + i / width];
            }
            values->swap(turned);
        }
        // Reversing all flips both ways, and reversing each row flips the columns once more.
        if (flipsRows) {
            std::ranges::reverse(*values);
        }
        for (auto row = values->begin(); flipsColumns != flipsRows && row != values->end(); row += width) {
            std::reverse(row, row + width);
        }
        return values;
    };
    return field;
}

FieldData lengthField(const FieldData &one, const FieldData &other)
{
    requireSameGrid(one, other);
    FieldData length = one.steps.size > 1 ? one : other;
    length.title = i18nc("a vector's two components", "magnitude of %1 and %2", one.title, other.title);
    length.read = [one, other](int step) {
        auto values = std::make_shared<std::vector<double>>(*one.read(step));
        std::ranges::transform(*values, *other.read(step), values->begin(), [](double x, double y) { return std::hypot(x, y); });
        return values;
    };
    return length;
}

void refuseOutliers(const FieldData &field)
{
    const FieldData::Values values = field.read(0);
    const auto outlier = std::ranges::find_if(*values, [&](double value) { return value < field.low || value > field.high; });
    if (outlier != values->end()) {
        const qsizetype index = outlier - values->begin();
        throw Error(i18n("“%1”: the value %2, in row %3 and column %4 of the grid, is outside the range %5 to %6", field.name,
                         QString::number(*outlier), index / field.columns.size + 1, index % field.columns.size + 1,
                         QString::number(field.low), QString::number(field.high)));
    }
}

QString extentOf(const Axis &axis)
{
    return i18nc("an axis", "%1 from %2 to %3", axis.name, QString::number(axis.values.front()), QString::number(axis.values.back()));
}

}

FieldData FieldData::of(const QString &title, QSize size, std::vector<double> values)
{
    FieldData field;
    field.name = field.title = title;
    setValues(field, size, std::move(values));
    return field;
}

QSize FieldData::size() const
{
    return QSize(columns.size, rows.size);
}

void FieldData::fitRange(int firstStep, int lastStep, const std::optional<std::array<double, 2>> &range, const ProgressListener &progress)
{
    if (range) {
        low = range->front();
        high = range->back();
    }
    if (!mayHaveOutliers) {
        refuseOutliers(*this);
        return;
    }
    const int count = steps.size > 1 ? lastStep - firstStep + 1 : 1;
    // About a million values are enough for the quantiles. An odd stride seldom keeps to a few columns.
    const qsizetype stride = (count * columns.size * rows.size >> 20) | 1;
    std::vector<double> some;
    double least = INFINITY;
    double most = -least;
    qsizetype seen = 0;
    for (int step = 0; step < count; ++step) {
        progress(step, count);
        const Values values = read(firstStep + step);
        for (const double value : *values) {
            least = value < least ? value : least;
            most = value > most ? value : most;
            if (!std::isnan(value) && seen++ % stride == 0) {
                some.push_back(value);
            }
        }
    }
    if (some.empty()) {
        throw Error(i18n("“%1” has nothing but gaps here", name));
    }
    if (!std::isfinite(4 * (most - least))) {
        throw Error(i18n("the numbers in “%1” are too far apart to be shown", name));
    }
    if (!range) {
        const auto ranked = [&](std::size_t rank) {
            std::ranges::nth_element(some, some.begin() + rank);
            return some[rank];
        };
        const double from = ranked(some.size() / 200);
        const double to = ranked(some.size() - 1 - some.size() / 200);
        std::tie(low, high) = from < to ? roundRange(from, to) : roundRange(least, most);
    }
    goesBelow = least < low;
    goesAbove = most > high;
}

FieldData readField(const GridAddress &address, const FieldOptions &options)
{
    const auto &[path, variables] = address;
    if (variables.size() > 2) {
        throw UsageError(i18n("a field is one variable, or the two components of a vector, not “%1”", printable(variables.join(u','))));
    }
    if (variables.size() == 2) {
        const FieldData first = readVariable(path, variables[0], options.level);
        return lengthField(first, readVariable(path, variables[1], options.level));
    }
    if (!variables.isEmpty() || isNetCdf(path)) {
        return readVariable(path, variables.value(0), options.level);
    }
    FieldData field;
    field.name = printable(path);
    field.title = field.name.section(u'/', -1);
    QByteArray content = readFile(path, maxFieldFileBytes);
    QBuffer buffer(&content);
    QImageReader reader(&buffer);
    if (isPictureFormat(reader.format())) {
        readImage(reader, field);
    } else if (content.size() > maxCsvBytes) {
        throw Error(i18n("“%1” is not an image, and a CSV file may have at most %2 MiB", field.name, maxCsvBytes >> 20));
    } else {
        readGrid(parseCsv(content, path, options.csv), field);
    }
    return field;
}

bool isPictureFormat(const QByteArray &format)
{
    return QByteArrayList{"png", "jpeg", "bmp", "tiff", "webp", "gif", "pgm", "pbm", "ppm"}.contains(format);
}

QImage readPicture(QImageReader &reader, const QString &name)
{
    limitCells(name, reader.size().width(), reader.size().height());
    QImage image = reader.read();
    if (image.isNull()) {
        throw Error(i18n("cannot read the image “%1”: %2", name, reader.errorString()));
    }
    return image;
}

void requireSameGrid(const FieldData &one, const FieldData &other)
{
    if (one.size() != other.size()) {
        throw Error(i18n("the fields differ in size: “%1” has %2 by %3 cells, and “%4” has %5 by %6", one.name, one.columns.size,
                         one.rows.size, other.name, other.columns.size, other.rows.size));
    }
    for (const auto axis : {&FieldData::columns, &FieldData::rows}) {
        if (!(one.*axis).matches(other.*axis)) {
            throw Error(i18n("the fields differ in their coordinates: “%1” has %2, and “%3” has %4", one.name, extentOf(one.*axis),
                             other.name, extentOf(other.*axis)));
        }
    }
    if (one.steps.size == 1 || other.steps.size == 1) {
        return;
    }
    if (one.steps.size != other.steps.size) {
        throw Error(i18n("the fields differ in their frames: “%1” has %2, and “%3” has %4", one.name, one.steps.size, other.name,
                         other.steps.size));
    }
    if (one.steps.units == other.steps.units && !one.steps.matches(other.steps)) {
        throw Error(i18n("the fields differ in their frames: “%1” has %2, and “%3” has %4", one.name, extentOf(one.steps), other.name,
                         extentOf(other.steps)));
    }
}

}
