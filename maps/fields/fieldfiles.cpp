// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fieldfiles.h"

#include "maps/fileformat.h"
#include "maps/grids/geotiff.h"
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

void setValues(FieldData &field, QSize size, std::vector<double> values)
{
    FieldData plain = FieldData::of({}, size, std::move(values));
    field.grid = plain.grid;
    field.read = std::move(plain.read);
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
    const auto variable = std::make_shared<const NetCdfVariable>(path, name, 2);
    const std::vector<Axis> &others = variable->layout.others;
    if (others.size() > 2) {
        throw Error(i18n("“%1” has %2 axes, and a field may have at most 4", variable->address, others.size() + 2));
    }
    FieldData field;
    field.name = variable->address;
    field.title = variable->title;
    field.units = variable->units;
    field.isMeasured = true;
    field.grid = variable->layout.grid;
    field.fixed = variable->layout.fixed;
    field.followsGrid = variable->followsGrid;
    field.warnings = variable->layout.warnings;
    field.steps = others.empty() ? Axis() : others[0];
    if (others.size() == 2) {
        if (level >= others[1].size) {
            throw UsageError(i18n("“%1” has only %2 levels", field.name, others[1].size));
        }
        field.level = others[1].describe(level);
    }
    field.read = [=](int step) { return std::make_shared<const std::vector<double>>(variable->readPlane({step, level})); };
    return field;
}

FieldData lengthField(const FieldData &one, FieldData other)
{
    matchField(one, other);
    FieldData length = one.steps.size > 1 ? one : other;
    length.title = i18nc("a vector's two components", "magnitude of %1 and %2", one.title, other.title);
    length.read = [one, other](int step) {
        auto values = std::make_shared<std::vector<double>>(*one.read(step));
        std::ranges::transform(*values, *other.read(step), values->begin(), [](double x, double y) { return std::hypot(x, y); });
        return values;
    };
    return length;
}

void readTable(const QByteArray &content, const QString &path, const CsvOptions &options, FieldData &field)
{
    try {
        if (content.size() > maxCsvBytes) {
            throw Error(i18n("“%1” is not an image, and a CSV file may have at most %2 MiB", field.name, maxCsvBytes >> 20));
        }
        readGrid(parseCsv(content, path, options), field);
    } catch (const Error &) {
        refuseKnownFormat(path, i18n("a field is a NetCDF file, a GeoTIFF, a gray picture or a CSV grid"));
        throw;
    }
}

}

FieldData fieldOf(const GeoTiff &tiff, const QString &name)
{
    FieldData field;
    field.name = name;
    field.title = tiff.title.isEmpty() ? name.section(u'/', -1) : tiff.title;
    field.units = tiff.units;
    field.isMeasured = true;
    field.grid = tiff.grid;
    field.steps.name = i18nc("of a GeoTIFF", "band");
    field.steps.size = tiff.bands;
    field.read = [tiff](int step) { return std::make_shared<const std::vector<double>>(tiff.readBand(std::min(step, tiff.bands - 1))); };
    return field;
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
    requireLocalPath(path);
    FieldData field;
    field.name = printable(path);
    field.title = field.name.section(u'/', -1);
    QByteArray content = readFile(path, maxFieldFileBytes);
    QBuffer buffer(&content);
    QImageReader reader(&buffer);
    const bool isPicture = isPictureFormat(reader.format());
    if (GeoTiff::beginsAsOne(content)) {
        if (const GeoTiff tiff(field.name, content); tiff.grid.hasCoordinates() || !isPicture || !tiff.isPicture) {
            return fieldOf(tiff, field.name);
        }
    }
    if (isPicture) {
        readImage(reader, field);
    } else {
        readTable(content, path, options.csv, field);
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

}
