// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "commandline/console.h"
#include "commandline/output.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/pngreader.h"
#include "textures/backdrop/styles.h"
#include "textures/preview/backdroppreview.h"
#include "thumbnailer/look/look.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr struct {
    int leastSide = 64;
    int mostSide = 4096;
    int leastPatch = 16;
    int mostPatch = 256;
    int leastSamples = 16;
    /// The distance from every sample to every cell is kept, in 4 bytes: together at most 256 MB.
    int mostSamples = 1 << 16;
    int mostCells = 1024;
} previewLimits;

constexpr int progressSteps = 100;

BackdropPreviewRequest requestFrom(const Arguments &arguments)
{
    arguments.positional(0, 0);
    arguments.text("style");
    BackdropPreviewRequest request;
    request.style = BackdropStyle(arguments.choice("style", backdropStyleNames(), 0));
    request.look = &lookOf(*currentSettings()).textures;
    request.seed = arguments.integer("seed", 0, std::numeric_limits<int>::max(), 0);
    request.tone = Tone::breeze(arguments.has("dark"));
    request.tone.monochrome = arguments.has("monochrome");
    request.tone.strength = BackdropPreviewRequest::strength;
    request.size = arguments.size("size", previewLimits.leastSide, previewLimits.mostSide, request.size);
    request.patch = arguments.integer("patch", previewLimits.leastPatch, previewLimits.mostPatch, request.patch);
    request.samples = arguments.integer("samples", previewLimits.leastSamples, previewLimits.mostSamples, request.samples);
    return request;
}

void checkGrid(const BackdropPreviewRequest &request)
{
    const int cells = request.grid().width * request.grid().height;
    if (cells > previewLimits.mostCells) {
        throw UsageError(
            i18n("the map would have %1 patches, and may have %2; lower --size or raise --patch", cells, previewLimits.mostCells));
    }
    if (cells > request.samples) {
        throw UsageError(i18n("the map has %1 patches, so --samples must be at least that", cells));
    }
}

/// The coordinates that red, green and blue set.
QList<int> paintedCoordinates(const Arguments &arguments, BackdropStyle style)
{
    QStringList names;
    for (const std::string_view name : backdropParameterNames(style)) {
        names.append(QLatin1StringView(name));
    }
    QList<int> coordinates;
    const QStringList wanted = arguments.text("parameters").split(u',');
    for (const QString &name : wanted) {
        const auto index = static_cast<int>(names.indexOf(name.trimmed(), 0, Qt::CaseInsensitive));
        if (index < 0 || coordinates.contains(index) || wanted.size() > 3) {
            throw UsageError(i18n("--parameters must be up to three different ones of %1, not “%2”", names.join(", "_L1),
                                  printable(arguments.text("parameters"))));
        }
        coordinates.append(index);
    }
    return coordinates;
}

Preview::ParameterMap paintedMap(const Arguments &arguments, const BackdropPreviewRequest &request)
{
    if (arguments.has("samples")) {
        throw UsageError(i18n("a painted map takes no --samples"));
    }
    const QList<int> coordinates = paintedCoordinates(arguments, request.style);
    const Preview::Point unpainted = backdropParameters({request.style, request.seed});
    Preview::ParameterMap map{request.grid(), {}};
    const QImage painting =
        readPng(arguments.text("paint")).scaled(map.size.width, map.size.height, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    for (int y = 0; y < map.size.height; ++y) {
        for (int x = 0; x < map.size.width; ++x) {
            const QColor color = painting.pixelColor(x, y);
            const std::array<double, 3> channels = {color.redF(), color.greenF(), color.blueF()};
            Preview::Point &point = map.points.emplace_back(unpainted);
            for (qsizetype channel = 0; channel < coordinates.size(); ++channel) {
                point[coordinates[channel]] = std::lerp(point[coordinates[channel]], channels[channel], color.alphaF());
            }
        }
    }
    return map;
}

QImage mapFrom(const Arguments &arguments)
{
    const BackdropPreviewRequest request = requestFrom(arguments);
    Progress progress(i18n("Making the map"));
    const Preview::Job job{[&](double done) { progress.update(qRound(done * progressSteps), progressSteps); }};
    if (arguments.has("paint") || arguments.has("parameters")) {
        return paintBackdropMap(request, paintedMap(arguments, request), job);
    }
    checkGrid(request);
    const auto preview = makeBackdropPreview(request, job, arguments.has("no-cache") ? Preview::Cache(QString()) : Preview::Cache());
    return preview ? preview->image() : QImage();
}

void runPreview(const Arguments &arguments)
{
    const QString output = arguments.text("output");
    formatOf(output, {u"png"_s});
    writePng(output, mapFrom(arguments));
}

}

Command previewCommand()
{
    const QList<QCommandLineOption> options = {
        outputOption(),
        {u"style"_s, i18n("One of %1.", backdropStyleNames().join(", "_L1)), u"STYLE"_s},
        {u"size"_s, i18n("The picture’s size in pixels, N or WxH (default 512)."), u"N"_s},
        {u"patch"_s, i18n("The side of one appearance in pixels (default 32)."), u"N"_s},
        {u"samples"_s, i18n("How many appearances to choose from (default 32768)."), u"N"_s},
        {u"seed"_s, i18n("Picks the map’s shapes (default 0)."), u"N"_s},
        {u"dark"_s, i18n("Tone the map for a dark color scheme.")},
        {u"monochrome"_s, i18n("Use no color.")},
        {u"no-cache"_s, i18n("Neither read the cache nor write to it.")},
        {u"paint"_s, i18n("Take the parameters from this picture instead."), u"PNG"_s},
        {u"parameters"_s, i18n("The parameters that its red, green and blue set."), u"A,B,C"_s},
    };
    return {i18n("Draw the map of a backdrop style’s appearances."), u"--style STYLE -o OUT [OPTION...]"_s, options,
            Command::Needs::Nothing, runPreview};
}

}
