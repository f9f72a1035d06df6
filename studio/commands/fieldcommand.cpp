// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "commandline/console.h"
#include "commandline/output.h"
#include "commandline/studiocommands.h"
#include "maps/fields/fieldlegend.h"
#include "maps/fields/figure.h"
#include "maps/geo/coast.h"
#include "studio/commands/commands.h"
#include "studio/commands/gridoptions.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int usualSide = 1024;
constexpr double leastZoom = 0.1;
constexpr double mostZoom = 1e5;
constexpr int mostSlices = 65536;
constexpr int mostSubframes = 240;
constexpr int mostPictures = 100'000;

void requireOneOf(const Arguments &arguments, const char *one, const char *other)
{
    if (arguments.has(one) && arguments.has(other)) {
        throw UsageError(i18n("--%1 and --%2 cannot be combined", QLatin1StringView(one), QLatin1StringView(other)));
    }
}

void checkFieldOptions(const Arguments &arguments)
{
    arguments.positional(0, 0);
    for (const char *channel : {"frequency", "orientation", "color"}) {
        const QByteArray range = QByteArray(channel) + "-range";
        requireWith(arguments, range.constData(), channel);
        scaleRangeFrom(arguments, range.constData());
    }
    requireWith(arguments, "color-scale", "color");
    requireWith(arguments, "degrees", "orientation");
    requireWith(arguments, "northward", "orientation");
    requireWith(arguments, "slice", "slices");
    requireWith(arguments, "subframes", "frames");
    requireWith(arguments, "no-flow", "frames");
    requireOneOf(arguments, "frame", "frames");
    requireOneOf(arguments, "orientation", "flow-orientation");
}

void readOrientation(const Arguments &arguments, const FieldOptions &options, FieldSet &fields)
{
    GridAddress eastward = GridAddress::parse(arguments.text("orientation"));
    std::optional<GridAddress> northward;
    if (arguments.has("northward")) {
        northward = GridAddress::parse(arguments.text("northward"));
    } else if (eastward.variables.size() == 2) {
        northward = {eastward.path, {eastward.variables.takeLast()}};
    }
    if (northward && (arguments.has("degrees") || arguments.has("orientation-range"))) {
        throw UsageError(i18n("a vector's components give the direction itself, so --degrees and --orientation-range do not apply"));
    }
    fields.orientation = readField(eastward, options);
    if (northward) {
        fields.northward = readField(*northward, options);
        fields.angles = FieldSet::Angles::Components;
    } else if (arguments.has("degrees")) {
        fields.angles = FieldSet::Angles::Degrees;
    }
}

FieldSet fieldsFrom(const Arguments &arguments)
{
    FieldOptions options;
    options.csv.encoding = arguments.has("encoding") ? arguments.text("encoding") : QString();
    options.csv.decimal = static_cast<CsvOptions::Decimal>(arguments.choice("decimal", {u"point"_s, u"comma"_s}, -1) + 1);
    options.level = arguments.integer("level", 1, std::numeric_limits<int>::max(), 1) - 1;
    FieldSet fields;
    fields.slices = arguments.integer("slices", 1, mostSlices, 1);
    fields.colorScale = static_cast<ColorScale>(arguments.choice("color-scale", {u"spectrum"_s, u"sequential"_s, u"diverging"_s}, 0));
    fields.title = arguments.has("title") ? printable(arguments.text("title")) : QString();
    for (const auto &[option, field] : {std::pair{"frequency", &fields.frequency}, {"color", &fields.color}}) {
        if (arguments.has(option)) {
            *field = readField(GridAddress::parse(arguments.text(option)), options);
        }
    }
    if (arguments.has("orientation")) {
        readOrientation(arguments, options, fields);
    } else if (arguments.has("flow-orientation")) {
        fields.angles = FieldSet::Angles::Flow;
    }
    fields.match();
    if (arguments.has("level") && std::ranges::all_of(fields.all(), &QString::isEmpty, &FieldData::level)) {
        throw UsageError(i18n("--level is for a variable with both times and levels; where there is only one of them, --frame picks it"));
    }
    if (arguments.has("base")) {
        fields.base = readBase(GridAddress::parse(arguments.text("base")));
    }
    if (arguments.has("coast")) {
        fields.coast = readCoast(arguments.text("coast"));
    }
    fields.match();
    std::ranges::for_each(fields.warnings(), warn);
    return fields;
}

/// The first and the last, counted from 0.
std::pair<int, int> stepsFrom(const Arguments &arguments, int count)
{
    if (!arguments.has("frames")) {
        const int step = arguments.integer("frame", 1, count, 1) - 1;
        return {step, step};
    }
    const QStringList ends = arguments.text("frames").split(u'-');
    const int first = ends.first().toInt();
    const int last = ends.last().isEmpty() ? count : ends.last().toInt();
    if (ends.size() != 2 || first < 1 || last < first || last > count) {
        throw UsageError(i18n("--frames must be FIRST-LAST, within 1-%1", QString::number(count)));
    }
    return {first - 1, last - 1};
}

void fitRanges(const Arguments &arguments, FieldSet &fields, int first, int last)
{
    const auto fit = [&](std::optional<FieldData> &field, const char *option) {
        if (field) {
            Progress progress(i18n("Reading %1", field->name));
            field->fitRange(first, last, scaleRangeFrom(arguments, option), std::bind_front(&Progress::update, &progress));
            if (arguments.has(option) && (field->goesBelow || field->goesAbove)) {
                warn(i18n("“%1” has values beyond --%2, which are shown as its ends", field->name, QLatin1StringView(option)));
            }
        }
    };
    fit(fields.frequency, "frequency-range");
    fit(fields.orientation, "orientation-range");
    fit(fields.color, "color-range");
    if (!arguments.has("color-range")) {
        fields.centerColors();
    }
}

FieldView viewFrom(const Arguments &arguments, const SheetOptions &sheet, const FieldSet &fields)
{
    FieldView view{.seed = sheet.seed, .medium = sheet.medium};
    view.zoom = arguments.number("zoom", leastZoom, mostZoom, 1);
    view.slice = arguments.number("slice", 1, fields.slices, (fields.slices + 1) / 2.0) - 1;
    view.followsFlow = arguments.has("frames") && !arguments.has("no-flow");
    if (arguments.has("center")) {
        const Plate plate = fields.plate();
        const QSize cells = plate.grid().size();
        const QList<double> center = arguments.numbers("center", 2, -maxFieldCells, maxFieldCells);
        if (std::min(center[0], center[1]) < 0 || center[0] > cells.width() || center[1] > cells.height()) {
            throw UsageError(i18n("--center lies outside the field, which has %1 by %2 cells", cells.width(), cells.height()));
        }
        const QPointF point = plate.pointOf({center[0], center[1]});
        if (std::isnan(point.x() + point.y())) {
            throw UsageError(i18n("--center lies on a cell that has no coordinates"));
        }
        view.center = point;
    }
    return view;
}

/// With as much detail as the size leaves room for.
Figure figureFrom(const SheetOptions &sheet, const FieldSet &fields)
{
    constexpr int leastBesideAxes = 48;
    const auto fits = [&](const Figure &figure, int side) {
        const QSize least = QSize(side, side + fieldLegendHeight(fields)).grownBy(figure.margins());
        return sheet.hasLegend && (!sheet.size.isValid() || sheet.size.expandedTo(least) == sheet.size);
    };
    const Figure full(fields);
    const Figure captioned(fields, Figure::Detail::Caption);
    return fits(full, leastBesideAxes) ? full : fits(captioned, leastSheetSide) ? captioned : Figure(fields, Figure::Detail::None);
}

void runField(const Arguments &arguments)
{
    checkFieldOptions(arguments);
    const SheetOptions sheet(arguments);
    const bool isNumbered = arguments.has("frames");
    if (isNumbered && !sheet.output.contains("{n}"_L1)) {
        throw UsageError(i18n("--frames makes several pictures; put {n} in the output"));
    }
    const int subframes = arguments.integer("subframes", 1, mostSubframes, 1);
    FieldSet fields = fieldsFrom(arguments);
    const auto [first, last] = stepsFrom(arguments, fields.stepCount());
    const qint64 pictures = qint64{last - first} * subframes + 1;
    if (pictures > mostPictures) {
        throw UsageError(i18n("that would make %1 pictures, and the limit is %2", pictures, mostPictures));
    }
    FieldView view = viewFrom(arguments, sheet, fields);
    const Figure figure = figureFrom(sheet, fields);
    const QSizeF usual = fields.plate().size().scaled(QSize(usualSide, usualSide).shrunkBy(figure.margins()), Qt::KeepAspectRatio);
    const QSize size = sheet.pictureSize(QSize(usual.width() + 1e-6, usual.height() + 1e-6), fieldLegendHeight(fields), figure.margins());
    fitRanges(arguments, fields, first, last);

    const FieldSeries series(std::move(fields));
    BackdropRenderer renderer(sheet.renderer);
    const QImage legend = sheet.hasLegend ? drawFieldLegend(series.fields(), size.width(), sheet.medium, renderer) : QImage();
    Progress progress(i18n("Drawing frames"));
    for (int index = 0; index < pictures; ++index) {
        progress.update(index, pictures);
        view.time = first + 1.0 * index / subframes;
        const QString path = isNumbered ? QString(sheet.output).replace("{n}"_L1, QString::number(index + 1)) : sheet.output;
        writePng(path, withLegend(figure.draw(series, view, size, renderer), legend));
    }
}

}

Command fieldCommand()
{
    const QList<QCommandLineOption> options{
        {u"frequency"_s, i18n("A NetCDF file's FILE:VARIABLE, a GeoTIFF, a gray image or a CSV grid, shown from coarse to fine."),
         u"FIELD"_s},
        {u"orientation"_s, i18n("A field shown as stripes, from horizontal to vertical. With FILE:U,V they run along that vector."),
         u"FIELD"_s},
        {u"color"_s, i18n("A field shown as color."), u"FIELD"_s},
        {u"color-scale"_s, i18n("spectrum (the default), sequential or diverging."), u"NAME"_s},
        {u"frequency-range"_s, i18n("The values at the ends of the frequency scale."), u"LOW,HIGH"_s},
        {u"orientation-range"_s, i18n("The values at the ends of the orientation scale."), u"LOW,HIGH"_s},
        {u"color-range"_s, i18n("The values at the ends of the color scale."), u"LOW,HIGH"_s},
        {u"degrees"_s, i18n("The orientation field holds angles, anticlockwise from the horizontal.")},
        {u"northward"_s, i18n("A vector's northward component; the orientation field is then its eastward one."), u"FIELD"_s},
        {u"flow-orientation"_s, i18n("Let the stripes run along the optical flow to the next frame.")},
        {u"base"_s, i18n("A picture, a GeoTIFF, or a NetCDF variable such as a relief, to show in the fields' gaps."), u"FILE"_s},
        {u"coast"_s, i18n("A file of lines or regions, to draw over the fields."), u"FILE"_s},
        {u"title"_s, i18n("The heading, in place of the fields' names."), u"TEXT"_s},
        {u"frame"_s, i18n("The time step or level to show, counted from 1."), u"N"_s},
        {u"frames"_s, i18n("Make a picture of each of these frames, numbered by {n} in the output."), u"FIRST-LAST"_s},
        {u"subframes"_s, i18n("Make this many pictures for each frame, for a smooth film."), u"N"_s},
        {u"no-flow"_s, i18n("Keep the noise still from frame to frame, in place of moving it with the data.")},
        {u"level"_s, i18n("The level to show of a variable with both times and levels, counted from 1."), u"N"_s},
        {u"zoom"_s, i18n("The magnification; at 1 the whole field fits."), u"Z"_s},
        {u"center"_s, i18n("The point in the middle, in cells from the top left corner."), u"X,Y"_s},
        {u"slices"_s, i18n("Read each field as a volume: this many slices, one below the other."), u"N"_s},
        {u"slice"_s, i18n("The slice to show, from 1 to N. It may lie between two."), u"Z"_s},
        {u"encoding"_s, i18n("The code page of CSV files that are not Unicode."), u"NAME"_s},
        {u"decimal"_s, i18n("The decimal mark in CSV files, if it is in doubt: point or comma."), u"MARK"_s},
    };
    return {Summary::field.toString(), u"[--frequency FIELD] [--orientation FIELD] [--color FIELD] -o OUT"_s, options + sheetOptions(),
            Command::Needs::Painting, runField};
}

}
