// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "commandline/console.h"
#include "commandline/output.h"
#include "commandline/rangeoptions.h"
#include "commandline/studiocommands.h"
#include "maps/foldermap.h"
#include "maps/regions/regionmap.h"
#include "studio/commands/commands.h"
#include "studio/texturedocument.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr struct {
    /// Room for the heading, the legend and something of a map.
    int leastSide = 480;
    int mostSide = 8192;
    int problemsShown = 10;
} limits;

constexpr struct {
    QSize size{1600, 1000};
    /// So that the legend fits below a narrow map.
    int leastRegionWidth = 900;
} defaults;

QList<QCommandLineOption> regionOptions()
{
    return {
        {u"regions"_s, i18n("Instead of a folder: a shapefile, GeoPackage, GeoJSON or TopoJSON, or a PNG with a color for each region."),
         u"FILE"_s},
        {u"layer"_s, i18n("The layer of a file that has several."), u"NAME"_s},
        {u"data"_s, i18n("A table with a row for each region."), u"CSV"_s},
        {u"where"_s, i18n("Use only the rows with this value, such as year=2020. It may be repeated."), u"COLUMN=VALUE"_s},
        {u"projection"_s, i18n("%1, an EPSG code or a PROJ string.", MapProjection::names().join(", "_L1)), u"NAME"_s},
        {u"extent"_s, i18n("Show only this part, in degrees."), u"W,S,E,N"_s},
        {u"title"_s, i18n("The heading, in place of the file’s name."), u"TEXT"_s},
        {u"no-labels"_s, i18n("Leave out the regions’ names.")},
        {u"texture-column"_s, i18n("The column to show as texture, by heading or number."), u"COLUMN"_s},
        {u"color-column"_s, i18n("The column to show as color."), u"COLUMN"_s},
        {u"key-column"_s, i18n("The table’s column that says which region a row is for."), u"COLUMN"_s},
        {u"region-key"_s, i18n("The column of the shapes to match it with."), u"COLUMN"_s},
        {u"label-column"_s, i18n("The column with the regions’ names."), u"COLUMN"_s},
        {u"texture-classes"_s, i18n("The number of textures, from 2 to 12 (default 5)."), u"N"_s},
        {u"color-classes"_s, i18n("The number of colors, from 2 to 12 (default 5)."), u"N"_s},
        {u"texture-nominal"_s, i18n("The texture column’s numbers are codes of categories.")},
        {u"color-nominal"_s, i18n("The color column’s numbers are codes of categories.")},
        {u"colors"_s, i18n("A range or palette of colors that was saved in the Studio."), u"JSON"_s},
        {u"breaks"_s, i18n("Where classes end: equal (the default), quantile, or at your own values, such as 2,5,10."), u"BREAKS"_s},
        {u"texture-breaks"_s, i18n("The same for the textures alone."), u"BREAKS"_s},
        {u"color-breaks"_s, i18n("The same for the colors alone."), u"BREAKS"_s},
        {u"decimal"_s, i18n("The table’s decimal mark, if it is in doubt: point or comma."), u"MARK"_s},
        {u"encoding"_s, i18n("The table’s code page, if it is not Unicode."), u"NAME"_s},
        {u"color"_s, i18n("The color at which the range begins."), u"COLOR"_s},
    };
}

void refuseAny(const Arguments &arguments, const QStringList &options, const QString &needed)
{
    for (const QString &option : options) {
        if (arguments.has(option.toLatin1().constData())) {
            throw UsageError(i18n("--%1 needs --%2", option, needed));
        }
    }
}

QString optionalText(const Arguments &arguments, const char *option)
{
    return arguments.has(option) ? arguments.text(option) : QString();
}

/// Tells which of the options were given in vain.
void warnOfUnused(const Arguments &arguments, const QList<const char *> &options, const QString &reason)
{
    for (const char *option : options) {
        if (arguments.has(option)) {
            warn(i18n("--%1 has no effect: %2", QLatin1StringView(option), reason));
        }
    }
}

std::optional<TextureDocument> savedTextures(const Arguments &arguments, const char *option)
{
    return arguments.has(option) ? std::optional(TextureDocument::read(arguments.text(option))) : std::nullopt;
}

MapStyle styleFrom(const Arguments &arguments, MapStyle style, const std::optional<TextureDocument> &saved)
{
    style.shading.method = Shading::Method(arguments.choice("method", {u"spectral"_s, u"gabor"_s}, 0));
    if (style.shading.method == Shading::Method::Gabor) {
        refuseAny(arguments, {u"uvc"_s, u"to-uvc"_s, u"middle-uvc"_s, u"spacing"_s, u"textures"_s}, u"method spectral"_s);
    }
    if (saved) {
        saved->applyTextures(style.shading);
    } else if (arguments.has("uvc") || arguments.has("to-uvc")) {
        style.shading.textures.middle.reset(); // The default middle belongs to the default ends.
    }
    if (!style.shading.palette.empty()) {
        warnOfUnused(arguments, {"uvc", "to-uvc", "middle-uvc", "spacing"}, i18n("the textures are a palette"));
    }
    style.shading.textures = textureRangeFrom(arguments, style.shading.textures);
    style.dark = arguments.has("dark");
    style.monochrome = arguments.has("monochrome");
    return style;
}

/// What a page of this size leaves for the map.
QSize roomOn(const MapSheet &sheet, QSize page)
{
    const QSize room = page.shrunkBy(sheetMargins(sheet, page.width()));
    if (room.isEmpty()) {
        throw UsageError(i18n("the legend leaves no room for the map; raise --size"));
    }
    return room;
}

FolderTree scan(const QString &path)
{
    Progress progress(i18n("Counting files"));
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): nothing stops this scan
    return scanFolder(path, [&](qint64 entries) { progress.update(entries); }).value();
}

QImage folderPage(const Arguments &arguments)
{
    QStringList foreign = {u"to-color"_s, u"color-path"_s};
    for (const QCommandLineOption &option : regionOptions()) {
        foreign.append(option.names());
    }
    refuseAny(arguments, foreign, u"regions"_s);
    const QSize size = arguments.size("size", limits.leastSide, limits.mostSide, defaults.size);
    const MapStyle style = styleFrom(arguments, {}, savedTextures(arguments, "textures"));
    checkAgePalette(style);

    const FolderTree tree = scan(arguments.positional(1, 1).first());
    for (const FolderTree::Problem &problem : tree.problems.mid(0, limits.problemsShown)) {
        warn(i18n("cannot read “%1”: %2", printable(problem.path), problem.cause));
    }
    if (tree.problemCount > limits.problemsShown) {
        warn(i18np("1 more item could not be read", "%1 more items could not be read", tree.problemCount - limits.problemsShown));
    }
    if (tree.otherFileSystems > 0) {
        warn(otherFileSystemsNote(tree));
    }
    const MapSheet sheet = folderSheet(tree, style);
    const Viewport viewport{roomOn(sheet, size)};
    return paintSheet(sheet, paintFolderMap(layOutTreemap(tree, viewport), viewport, style), style);
}

RegionData dataFrom(const Arguments &arguments)
{
    const auto decimal = CsvOptions::Decimal(arguments.choice("decimal", {u"point"_s, u"comma"_s}, -1) + 1);
    RegionSource source{arguments.text("regions"),
                        optionalText(arguments, "data"),
                        {optionalText(arguments, "encoding"), decimal},
                        optionalText(arguments, "key-column"),
                        optionalText(arguments, "region-key"),
                        optionalText(arguments, "label-column"),
                        optionalText(arguments, "layer")};
    std::ranges::transform(arguments.texts("where"), std::back_inserter(source.filters), RowFilter::parse);
    source.projection = {optionalText(arguments, "projection"),
                         arguments.has("extent") ? std::optional(MapProjection::extentIn(arguments.text("extent"))) : std::nullopt};
    if (!source.hasShapes()) {
        warnOfUnused(arguments, {"layer", "projection", "extent"}, i18n("a picture has no coordinates"));
        warnOfUnused(arguments, {"region-key"}, i18n("the regions of a picture are known by their colors"));
    } else if (source.data.isEmpty()) {
        refuseAny(arguments, {u"key-column"_s, u"region-key"_s, u"decimal"_s}, u"data"_s);
    }
    Progress progress(i18n("Reading regions"));
    return RegionData(source, [&](qint64 done, qint64 total) { progress.update(done, total); });
}

/// The columns for texture and for color, or -1.
std::pair<int, int> columnsFrom(const Arguments &arguments, const RegionData &data)
{
    const auto named = [&](const char *option) { return arguments.has(option) ? data.column(arguments.text(option)) : -1; };
    if (arguments.has("texture-column") || arguments.has("color-column")) {
        return {named("texture-column"), named("color-column")};
    }
    const QList<int> columns = data.dataColumns();
    if (columns.isEmpty()) {
        throw Error(i18n("“%1” has no column of numbers; --texture-column or --color-column can name one of categories",
                         printable(arguments.text(arguments.has("data") ? "data" : "regions"))));
    }
    QStringList others;
    for (const int column : columns.mid(2)) {
        others.append(printable(data.headings()[column]));
    }
    if (!others.isEmpty()) {
        warn(i18n("only the first two columns of numbers are shown; --texture-column and --color-column can name others: %1",
                  others.join(", "_L1)));
    }
    return {columns.first(), columns.value(1, -1)};
}

/// The options of texture or of color.
struct Channel {
    const char *classes;
    const char *breaks;
    const char *nominal;
    const char *file;
    QList<const char *> range;
};

std::optional<RegionVariable> variableFrom(const Arguments &arguments, const RegionData &data, int column, const Channel &channel,
                                           const std::optional<TextureDocument> &saved)
{
    const int classes =
        arguments.integer(channel.classes, 2, RegionVariable::mostClasses, saved ? saved->steps : RegionVariable::usualClasses);
    if (column < 0) {
        warnOfUnused(arguments, QList{channel.classes, channel.breaks, channel.nominal, channel.file} + channel.range,
                     i18n("no column is shown that way"));
        return std::nullopt;
    }
    const char *option = arguments.has(channel.breaks) ? channel.breaks : "breaks";
    const QString breaks = optionalText(arguments, option).toLower();
    const RegionVariable::Choice choice{column, classes, breaks == "quantile"_L1 ? Classes::Breaks::Quantile : Classes::Breaks::Equal,
                                        arguments.has(channel.nominal), RegionVariable::boundsIn(breaks).value_or(std::vector<double>())};
    if (arguments.has(option) && choice.bounds.empty() && breaks != "equal"_L1 && breaks != "quantile"_L1) {
        throw UsageError(i18n("--%1 must be equal, quantile, or up to %2 rising numbers or dates, not “%3”", QLatin1StringView(option),
                              RegionVariable::mostClasses - 1, printable(arguments.text(option))));
    }
    RegionVariable variable = RegionVariable::of(data, choice);
    if (variable.nominal) {
        const auto range = saved && saved->palette.empty() ? channel.range + QList{channel.file} : channel.range;
        warnOfUnused(arguments, QList{channel.classes, channel.breaks} + range,
                     i18n("“%1” holds categories, which have no order", printable(variable.title)));
    } else if (!choice.bounds.empty()) {
        warnOfUnused(arguments, {channel.classes}, i18n("the breaks give the classes"));
    } else if (variable.count() < classes) {
        warn(i18n("“%1” has %2 of the %3 classes, because many values are equal", printable(variable.title), variable.count(), classes));
    }
    return variable;
}

RegionShading shadingFrom(const Arguments &arguments, const RegionData &data, const std::optional<TextureDocument> &textures)
{
    const std::optional<TextureDocument> colors = savedTextures(arguments, "colors");
    const Channel texture{
        "texture-classes", "texture-breaks", "texture-nominal", "textures", {"method", "uvc", "to-uvc", "middle-uvc", "spacing"}};
    const Channel color{"color-classes", "color-breaks", "color-nominal", "colors", {"color", "to-color", "color-path"}};
    const auto [textureColumn, colorColumn] = columnsFrom(arguments, data);
    RegionShading shading{variableFrom(arguments, data, textureColumn, texture, textures),
                          variableFrom(arguments, data, colorColumn, color, colors)};
    if (colors) {
        colors->applyColors(shading);
    }
    if (!shading.palette.empty()) {
        warnOfUnused(arguments, color.range, i18n("the colors are a palette"));
    }
    shading.colors = colorRangeFrom(arguments, shading.colors);
    shading.hasLabels = !arguments.has("no-labels");
    return shading;
}

void warnOfOmissions(const RegionOmissions &omissions, const QStringList &labels)
{
    const auto first = [&](const QList<int> &regions) {
        return labels[regions.first()].isEmpty() ? i18n("region %1", regions.first() + 1) : printable(labels[regions.first()]);
    };
    if (!omissions.unseen.isEmpty()) {
        warn(i18np("1 region does not show at this --size: %2", "%1 regions do not show at this --size, the first being %2",
                   omissions.unseen.size(), first(omissions.unseen)));
    }
    if (!omissions.unlabeled.isEmpty()) {
        warn(i18np("1 label does not fit at this --size: %2", "%1 labels do not fit at this --size, the first being %2",
                   omissions.unlabeled.size(), first(omissions.unlabeled)));
    }
}

QImage regionPage(const Arguments &arguments)
{
    arguments.positional(0, 0);
    const QSize size = arguments.size("size", limits.leastSide, limits.mostSide, {});
    const std::optional<TextureDocument> textures = savedTextures(arguments, "textures");
    const MapStyle style = styleFrom(arguments, regionMapStyle(), textures);
    const RegionData data = dataFrom(arguments);
    for (const QString &note : data.notes()) {
        warn(note);
    }
    const RegionShading shading = shadingFrom(arguments, data, textures);

    const MapSheet sheet{printable(arguments.has("title") ? arguments.text("title") : lastName(arguments.text("regions"))),
                         printable((arguments.texts("where") << i18np("1 region", "%1 regions", data.labels().size())).join(", "_L1)),
                         regionLegend(shading, style), !arguments.has("title")};
    const Viewport viewport{size.isValid() ? roomOn(sheet, size) : data.regions().size().expandedTo({defaults.leastRegionWidth, 1})};
    RegionOmissions omissions;
    const QImage map = paintRegionMap(data, shading, viewport, style, &omissions);
    omissions.unseen.removeIf([&](int region) { return data.absent().contains(region); });
    warnOfOmissions(omissions, data.labels());
    return paintSheet(sheet, map, style);
}

void runMap(const Arguments &arguments)
{
    const QString output = arguments.text("output");
    formatOf(output, {u"png"_s});
    writePng(output, arguments.has("regions") ? regionPage(arguments) : folderPage(arguments));
}

}

Command mapCommand()
{
    const QList<QCommandLineOption> options = {
        outputOption(),
        {u"method"_s, i18n("The kind of texture: spectral (the default) or gabor."), u"METHOD"_s},
        {u"textures"_s, i18n("A range or palette of textures that was saved in the Studio."), u"JSON"_s},
        {u"monochrome"_s, i18n("Use no color.")},
        {u"dark"_s, i18n("Draw on a dark ground.")},
        {u"size"_s, i18n("The picture’s size in pixels (default for a folder: 1600x1000)."), u"WxH"_s},
    };
    const QCommandLineOption firstTexture(u"uvc"_s, i18n("The texture at which the range begins."), u"U,V,C"_s);
    return {Summary::map.toString(), u"FOLDER | --regions FILE [--data CSV] -o OUT [OPTION...]"_s,
            options + regionOptions() + QList{firstTexture} + rangeOptions(), Command::Needs::Painting, runMap};
}

}
