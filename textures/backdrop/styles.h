// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/backdrop/backdrop.h"
#include "textures/gabor/flowstyle.h"
#include "textures/paper/paperstyle.h"
#include "textures/spectral/grainstyle.h"

#include <KLazyLocalizedString>
#include <QStringList>

#include <algorithm>

namespace Scenery
{

/// All that the rest of Scenery knows of a backdrop style.
struct StyleEntry {
    /// In the settings, in pins and on the command line.
    std::string_view name;
    KLazyLocalizedString title;
    /// Pins store points in this order.
    std::span<const std::string_view> parameterNames;

    /// The period in device pixels: from 200 to 512 at a zoom and ratio of 1, and never over maxBackdropTileSide.
    PixelSize (*tileSize)(const StyleInput &input);
    BackdropPlan (*plan)(const StyleInput &input, const Tone &tone, PixelSize tile);
    /// The source of a fragment shader that gives the plan's pixels from its uniforms. A style without one is always drawn on the CPU.
    const char *(*shader)() = nullptr;

    /// A folder's icon is a window this many logical pixels wide onto the backdrop: enough to show its motif, and not yet fuzz.
    double folderExtent;
    struct {
        /// The map shows a style reduced, so that a patch holds several of its features.
        double scale;
        /// A sample is compared at this pixel ratio, in this many pieces across and down.
        double sampleRatio;
        int samplePieces;
        /// How many seeds a map shows, where the seed has more say in the shapes than the parameters have.
        int seeds = 1;
        /// The parameters that move the shapes about. A map keeps each seed's own values for them, or it would be a quilt.
        std::array<std::string_view, 3> layout = {};
    } preview;
};

/// A BackdropStyle is an index into this. The first is the default, and a new one goes last.
inline constexpr std::array backdropStyles = {
    StyleEntry{
        .name = "paper",
        .title = kli18nc("@item backdrop style", "Paper"),
        .parameterNames = PaperStyle::parameterNames,
        .tileSize = PaperStyle::tileSize,
        .plan = PaperStyle::plan,
        .shader = PaperStyle::shader,
        .folderExtent = 192,
        // A reduced paper costs as much as all that it covers, so its samples are pieces from far apart.
        .preview = {.scale = 0.5, .sampleRatio = 1, .samplePieces = 2, .seeds = 6, .layout = {"scale", "orientation", "detail"}},
    },
    StyleEntry{
        .name = "grain",
        .title = kli18nc("@item backdrop style", "Grain"),
        .parameterNames = GrainStyle::parameterNames,
        .tileSize = GrainStyle::tileSize,
        .plan = GrainStyle::plan, // One Fourier transform rather than a kernel, so there is no shader.
        .folderExtent = 128, // It has no features larger than 20 px.
        .preview = {.scale = 0.75, .sampleRatio = 0.5, .samplePieces = 1},
    },
    StyleEntry{
        .name = "flow",
        .title = kli18nc("@item backdrop style", "Flow"),
        .parameterNames = FlowStyle::parameterNames,
        .tileSize = FlowStyle::tileSize,
        .plan = FlowStyle::plan,
        .shader = FlowStyle::shader,
        .folderExtent = 176,
        .preview = {.scale = 0.5, .sampleRatio = 0.5, .samplePieces = 1, .layout = {"orientation"}},
    },
};

constexpr const StyleEntry &entryOf(BackdropStyle style)
{
    return backdropStyles.at(static_cast<std::size_t>(style));
}

// The rest is taken from the table by the compiler. So code that uses only this links no kernel, and neither FFTW nor Highway.

inline constexpr auto allBackdropStyles = [] {
    std::array<BackdropStyle, backdropStyles.size()> styles = {};
    for (std::size_t index = 0; index < styles.size(); ++index) {
        styles[index] = static_cast<BackdropStyle>(index);
    }
    return styles;
}();

/// A name that no style has does not compile.
consteval BackdropStyle styleNamed(std::string_view name)
{
    return allBackdropStyles.at(std::ranges::find(backdropStyles, name, &StyleEntry::name) - backdropStyles.begin());
}

/// In the order of the table.
inline QStringList backdropStyleNames()
{
    static constexpr auto names = [] {
        std::array<std::string_view, backdropStyles.size()> column;
        std::ranges::transform(backdropStyles, column.begin(), &StyleEntry::name);
        return column;
    }();
    QStringList list;
    for (const std::string_view name : names) {
        list.append(QLatin1StringView(name));
    }
    return list;
}

}
