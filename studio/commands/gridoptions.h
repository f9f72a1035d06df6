// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "commandline/arguments.h"
#include "maps/fields/scales.h"
#include "textures/gpu/backdroprenderer.h"

// The options that `field` and `volume` share.

namespace Scenery
{

constexpr int leastSheetSide = 16;

/// -o, --size, --no-legend, --dark, --pixel-ratio, --seed and --renderer.
QList<QCommandLineOption> sheetOptions();

/// What those options say.
struct SheetOptions {
    explicit SheetOptions(const Arguments &arguments);

    /// The picture's size without its legend, in logical pixels. @p legendHeight counts only if there is to be a legend.
    /// It includes the @p margins, and @p usual does not.
    QSize pictureSize(QSize usual, int legendHeight, QMargins margins = {}) const;

    QString output;
    bool hasLegend;
    Medium medium;
    /// Invalid if it was not given.
    QSize size;
    Seed seed;
    RendererChoice renderer;
};

/// Throws UsageError if @p option is given without @p needed.
void requireWith(const Arguments &arguments, const char *option, const char *needed);

/// "LOW,HIGH", if the option is given.
std::optional<std::array<double, 2>> scaleRangeFrom(const Arguments &arguments, const char *option);

}
