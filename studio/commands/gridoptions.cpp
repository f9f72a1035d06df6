// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/commands/gridoptions.h"

#include "commandline/output.h"
#include "support/error.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int mostSheetSide = 4096;

}

QList<QCommandLineOption> sheetOptions()
{
    return {
        outputOption(),
        {u"size"_s, i18n("The picture's size with its legend, at most %1 pixels a side.", mostSheetSide), u"WxH"_s},
        {u"no-legend"_s, i18n("Leave out the legend and all else but the picture.")},
        {u"dark"_s, i18n("Draw on a dark background.")},
        {u"pixel-ratio"_s, i18n("Draw for a dense screen or for print: multiplies the size, the texture and the text."), u"R"_s},
        {u"seed"_s, i18n("Picks another noise."), u"N"_s},
        {u"renderer"_s, i18n("auto, gpu or cpu."), u"NAME"_s},
    };
}

SheetOptions::SheetOptions(const Arguments &arguments)
    : output(arguments.text("output"))
    , hasLegend(!arguments.has("no-legend"))
    , medium{arguments.number("pixel-ratio", 1, 4, 1), Tone::breeze(arguments.has("dark"))}
    , size(arguments.size("size", leastSheetSide, mostSheetSide / medium.pixelRatio, {}))
    , seed(arguments.integer("seed", 0, std::numeric_limits<int>::max(), 0))
    , renderer(static_cast<RendererChoice>(arguments.choice("renderer", {u"auto"_s, u"gpu"_s, u"cpu"_s}, 0)))
{
    formatOf(output, {u"png"_s});
}

QSize SheetOptions::pictureSize(QSize usual, int legendHeight, QMargins margins) const
{
    const QSize legend(0, hasLegend ? legendHeight : 0);
    const QSize least = QSize(leastSheetSide, leastSheetSide).grownBy(margins).expandedTo({hasLegend ? leastScalesWidth : 0, 0}) + legend;
    const QSize whole = size.isValid() ? size : (usual.grownBy(margins) + legend).expandedTo(least);
    if (whole.expandedTo(least) != whole) {
        throw UsageError(
            i18n("--size must be at least %1x%2 to hold the legend; --no-legend leaves that out", least.width(), least.height()));
    }
    return whole - legend;
}

void requireWith(const Arguments &arguments, const char *option, const char *needed)
{
    if (arguments.has(option) && !arguments.has(needed)) {
        throw UsageError(i18n("--%1 needs --%2", QLatin1StringView(option), QLatin1StringView(needed)));
    }
}

std::optional<std::array<double, 2>> scaleRangeFrom(const Arguments &arguments, const char *option)
{
    // Keeps a range's width finite.
    constexpr double largest = 1e300;
    if (!arguments.has(option)) {
        return std::nullopt;
    }
    const QList<double> range = arguments.numbers(option, 2, -largest, largest);
    if (range[1] - range[0] < 1 / largest) {
        throw UsageError(i18n("--%1 needs its lower end first, and a greater one after it", QLatin1StringView(option)));
    }
    return std::array{range[0], range[1]};
}

}
