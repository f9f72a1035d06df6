// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/span.h"
#include "textures/core/texturelook.h"
#include "textures/paper/basis.h"
#include "textures/paper/papersimd.h"

namespace Scenery
{

/// What tunes the "paper" style.
struct PaperTable {
    /// The repeating unit's side in logical pixels: a fragment of 128 px must show much of it.
    Span unitSize{105, 200};

    /// The shapes get smaller and fainter from pass to pass, so a paper can be known from near and from afar.
    struct PassRule {
        /// Along a side of the unit, from the least detail to the most.
        Span features;
        Span opacity;
    };
    std::array<PassRule, mostPasses> passRules{{
        {{1.2, 2.4}, {1, 1}},
        {{2, 7}, {0.5, 0.8}},
        {{4, 11}, {0.25, 0.45}},
    }};
    /// A pass's second texture is coarser than its first by a factor from this span.
    Span coarsening{1, 3.5};

    /// Below this share of the warp parameter there is no offset texture; over the next such share the third pass fades out.
    double warpThreshold = 0.35;
    double thirdPassFade = 0.1;
    Span offsetFeatures{1, 3};
    /// The offset, as a share of the offset texture's wavelength. Much more would fold the plane.
    Span offsetAmount{0.04, 0.15};

    /// An edge's width in standard deviations of its field, from the least gain to the most.
    Span softness{1.2, 0.015};
    /// Some edges are washes however crisp the others are, which gives the paper depth.
    double washChance = 0.25;
    Span washSoftness{1.5, 3};
    /// Where an edge lies, in standard deviations above the field's mean, from the least coverage to the most.
    Span edgeLevel{1.05, 0.1};

    /// Half of a band's width in standard deviations, or half of a line's in logical pixels.
    Span bandWidth{0.12, 0.4};
    Span lineWidth{0.6, 1.7};
    double lineChance = 0.55;
    /// Some bands repeat, like a map's contour lines, about this many logical pixels apart.
    double contourChance = 0.5;
    Span contourSpacing{10, 24};
    /// In standard deviations: further than any field reaches.
    double noRepeat = 64;

    /// The vector that is added to the second texture before the dot product. A long one lets the first texture's shapes show.
    Span productBias{0, 1.6};

    /// Now and then the palette's far end is the ground, and the shapes are cut out of it.
    double farGroundChance = 0.15;
    /// The first pass's third color lies this far from the ground's depth towards the shapes'.
    double middleDepth = 0.45;

    /// A paper whose loudness() on Breeze is above this is drawn at less strength, so that it keeps only this share of the excess.
    std::optional<double> calmLoudness = {};
    double keptExcess = 0.25;

    UnitTable unit = {};
    BasisTable basis = {};
};

/// The continuous part of a paper. Each number is from 0 to 1, and uniform draws give the intended distribution.
struct PaperParameters {
    PaletteParameters palette;
    double scale = 0;
    double orientation = 0;
    /// From soft washes to crisp cut-outs.
    double gain = 0;
    /// How far the offset texture bends the shapes. Papers without it have a third pass instead.
    double warp = 0;
    /// How much of the ground the shapes cover.
    double coverage = 0;
    /// How small the upper passes' shapes are beside the first one's.
    double detail = 0;
};

/// The rectangle with which the paper repeats, in logical pixels.
PixelSize paperTileSize(const TextureLook &look, Seed seed, const PaperParameters &parameters);

/// Kujala and Lukka's "Rendering recognizably unique textures": all that the kernel needs to draw that rectangle at the size @p tile.
PaperUniforms makePaper(const TextureLook &look, Seed seed, const PaperParameters &parameters, const Tone &tone, PixelSize tile);

}
