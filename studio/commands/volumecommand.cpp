// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "commandline/console.h"
#include "commandline/output.h"
#include "commandline/studiocommands.h"
#include "maps/volumes/volumelegend.h"
#include "studio/commands/commands.h"
#include "studio/commands/gridoptions.h"
#include "support/error.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Voxels are floats.
constexpr double largestVoxel = 1e38;

double requiredNumber(const Arguments &arguments, const char *option, double least)
{
    arguments.text(option);
    return arguments.number(option, least, largestVoxel, 0);
}

VolumeSet volumesFrom(const Arguments &arguments)
{
    VolumeSet volumes;
    const QString path = arguments.positional(1, 1).first();
    volumes.level = requiredNumber(arguments, "level", -largestVoxel);
    bool isAssumed = false;
    arguments.text("deviation").toDouble(&isAssumed);
    volumes.assumedDeviation = isAssumed ? requiredNumber(arguments, "deviation", 0) : 0;
    volumes.range = scaleRangeFrom(arguments, "frequency-range");
    if (volumes.range && !arguments.has("frequency") && (volumes.range->front() < 1e-30 || volumes.range->back() > 1e30)) {
        throw UsageError(i18n("--frequency-range is in lengths on a logarithmic scale, so it must lie between 1e-30 and 1e30"));
    }
    const VolumeChoice choice{arguments.integer("frame", 1, std::numeric_limits<int>::max(), 1) - 1, arguments.has("time-as-height")};
    const QList<double> spacing = arguments.has("spacing") ? arguments.numbers("spacing", 3, 1e-9, 1e9) : QList<double>();

    const auto read = [&](const QString &address) {
        Progress progress(i18n("Reading slices"));
        VolumeData volume = readVolume(GridAddress::parse(address), choice, std::bind_front(&Progress::update, &progress));
        std::ranges::for_each(std::as_const(volume.warnings), warn);
        for (const QString &remark : std::as_const(volume.remarks)) {
            warn(i18nc("a file, and a sentence about it", "“%1”: %2", volume.name, remark));
        }
        if (!spacing.isEmpty()) {
            std::ranges::copy(spacing, volume.spacing.begin());
            volume.lengthUnit = i18n("units of --spacing");
        }
        return std::make_shared<const VolumeData>(std::move(volume));
    };
    volumes.mean = read(path);
    volumes.deviation = isAssumed ? nullptr : read(arguments.text("deviation"));
    volumes.frequency = arguments.has("frequency") ? read(arguments.text("frequency")) : nullptr;
    return volumes;
}

void runVolume(const Arguments &arguments)
{
    const SheetOptions sheet(arguments);
    VolumeView view{.seed = sheet.seed, .medium = sheet.medium};
    view.zoom = arguments.number("zoom", 0.1, VolumeView::mostZoom, view.zoom);
    view.turn = arguments.number("turn", -360, 360, view.turn);
    view.tilt = arguments.number("tilt", -90, 90, view.tilt);
    const QSize size = sheet.pictureSize({800, 800}, volumeLegendHeight());
    const VolumeScene scene(volumesFrom(arguments));

    BackdropRenderer renderer(sheet.renderer);
    Progress progress(i18n("Casting rows"));
    QImage picture = drawVolume(scene, view, size * sheet.medium.pixelRatio, renderer, std::bind_front(&Progress::update, &progress));
    if (sheet.hasLegend) {
        paintVolumeMarks(picture, scene, view);
    }
    writePng(sheet.output, withLegend(picture, sheet.hasLegend ? drawVolumeLegend(scene, size.width(), sheet.medium) : QImage()));
}

}

Command volumeCommand()
{
    const QList<QCommandLineOption> options{
        {u"level"_s, i18n("The value on the surface."), u"L"_s},
        {u"deviation"_s, i18n("The values' standard deviation: a number, or a volume of the same size."), u"D|FILE"_s},
        {u"frequency"_s, i18n("A volume that sets the noise's frequency, in place of the deviation of the surface's place."), u"FILE"_s},
        {u"frequency-range"_s, i18n("The values at the ends of the frequency scale."), u"LOW,HIGH"_s},
        {u"frame"_s, i18n("The volume to show of files that have several, counted from 1."), u"N"_s},
        {u"time-as-height"_s, i18n("Stack the time steps of a variable that has no third axis in space.")},
        {u"spacing"_s, i18n("The sides of a voxel, in place of the file's."), u"X,Y,Z"_s},
        {u"turn"_s, i18n("Go around the volume by so many degrees, anticlockwise from the south or from behind."), u"DEGREES"_s},
        {u"tilt"_s, i18n("Look down on it by so many degrees."), u"DEGREES"_s},
        {u"zoom"_s, i18n("The magnification; at 1 the volume's longest side fits."), u"Z"_s},
    };
    return {Summary::volume.toString(), u"FILE[:VARIABLE] --level L --deviation D|FILE -o OUT"_s, options + sheetOptions(),
            Command::Needs::Painting, runVolume};
}

}
