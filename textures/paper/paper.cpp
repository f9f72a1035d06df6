// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/paper/paper.h"

#include "textures/core/loudness.h"
#include "textures/core/waves.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace Scenery
{
namespace
{

enum Slot { UnitSlot, PaletteSlot, TasteSlot, OffsetSlot, FirstPassSlot };

/// An edge keeps this share of its field's range on either side, so that a shape is never missing.
constexpr double rangeMargin = 0.15;

/// In logical pixels: half the period of the finest shapes that are common.
constexpr double mostSampleSpacing = 2;

/// The length and the number of the strips of pixels by which a paper's loudness is judged.
constexpr PixelSize loudnessStrips{16, 29};

struct Spread {
    double mean;
    double deviation;
    double least;
    double most;

    double level(double deviations) const
    {
        const double margin = rangeMargin * (most - least);
        return std::clamp(mean + deviations * deviation, least + margin, most - margin);
    }
};

Spread spreadOf(std::span<const float> values)
{
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / values.size();
    const double squares =
        std::accumulate(values.begin(), values.end(), 0.0, [&](double sum, double x) { return sum + (x - mean) * (x - mean); });
    const auto [least, most] = std::ranges::minmax(values);
    return {mean, std::max(1e-3, std::sqrt(squares / values.size())), least, most};
}

Triple scaled(const Triple &triple, double factor)
{
    return {static_cast<float>(triple.x * factor), static_cast<float>(triple.y * factor), static_cast<float>(triple.z * factor)};
}

/// A direction that leans towards the diagonal, so that it does not cancel a texture whose channels are equal.
Triple leaningDirection(Random &random)
{
    const Triple direction = randomDirection(random);
    const float lean = direction.x + direction.y + direction.z < 0 ? -0.3F : 0.3F;
    return {direction.x + lean, direction.y + lean, direction.z + lean};
}

RepeatingUnit unitOf(const PaperTable &table, Seed seed, const PaperParameters &parameters)
{
    return {table.unit, derive(seed, UnitSlot), table.unitSize.ratioAt(parameters.scale), parameters.orientation / 2};
}

/// Works down the parameter hierarchy: from the paper to its passes, and from those to their textures.
class PaperMaker
{
public:
    PaperMaker(const TextureLook &look, Seed seed, const PaperParameters &parameters)
        : m_look(look)
        , m_table(look.table<PaperTable>())
        , m_seed(seed)
        , m_parameters(parameters)
        , m_unit(unitOf(m_table, seed, parameters))
        , m_chooser(m_table.basis, derive(seed, TasteSlot), m_unit)
    {
    }

    PaperUniforms make(const Tone &tone, PixelSize tile)
    {
        const double thirdPass = std::clamp(1 - (m_parameters.warp - m_table.warpThreshold) / m_table.thirdPassFade, 0.0, 1.0);
        m_paper.passCount = thirdPass > 0 ? 3 : 2;
        addOffset();
        for (int pass = 0; pass < m_paper.passCount; ++pass) {
            addTextures(pass);
        }
        // The fields are measured at the logical size, so that every zoom shows the same shapes.
        sampleFor(m_unit.tile());
        for (int pass = 0; pass < m_paper.passCount; ++pass) {
            addEdges(pass);
        }
        m_paper.passes[2].opacity *= thirdPass;
        addColors(calmed(tone));
        sampleFor(tile);
        for (PaperPass &pass : m_paper.passes) {
            pass.lineWidth /= m_paper.stepU * m_unit.tile().width;
        }
        return m_paper;
    }

private:
    Seed passSeed(int pass, int slot) const
    {
        return derive(derive(m_seed, FirstPassSlot + pass), slot);
    }

    void addOffset()
    {
        const double warp = (m_parameters.warp - m_table.warpThreshold) / (1 - m_table.warpThreshold);
        m_paper.hasOffset = warp > 0;
        if (!m_paper.hasOffset) {
            return;
        }
        Random random(derive(m_seed, OffsetSlot));
        const double features = m_table.offsetFeatures.ratioAt(random.uniform());
        const PaperTexture &texture = m_paper.textures[offsetTexture] = m_chooser.chooseOffset(random.next(), features);
        const double pixels =
            m_table.offsetAmount.at(warp) * std::min(1.0, warp / m_table.thirdPassFade) / featureFrequency(texture, m_unit.tile());
        for (PaperPass &pass : m_paper.passes) {
            pass.offsetU = scaled(randomDirection(random), pixels / m_unit.tile().width);
            pass.offsetV = scaled(randomDirection(random), pixels / m_unit.tile().height);
        }
    }

    void addTextures(int index)
    {
        Random random(passSeed(index, 0));
        PaperPass &pass = m_paper.passes[index];
        pass.combiner = random.integer(combinerBand, combinerRamp);
        pass.opacity = m_table.passRules[index].opacity.at(random.uniform());
        const double features = m_table.passRules[index].features.ratioAt(index == 0 ? random.uniform() : m_parameters.detail);
        const double coarser = features / m_table.coarsening.ratioAt(random.uniform());
        m_paper.textures[2 * index] = m_chooser.choose(random.next(), features);
        m_paper.textures[2 * index + 1] = m_chooser.choose(random.next(), coarser);
        const double length = pass.combiner == combinerBlend ? 1 : m_table.productBias.at(random.uniform());
        for (Triple &direction : pass.directions) {
            direction = scaled(leaningDirection(random), length);
        }
    }

    void addEdges(int index)
    {
        Random random(passSeed(index, 1));
        PaperPass &pass = m_paper.passes[index];
        const PaperProbe probe = probePaper(m_paper, index);
        const std::array spreads{spreadOf(probe.fields[0]), spreadOf(probe.fields[1])};
        const double level = m_table.edgeLevel.at(m_parameters.coverage);
        const bool isBand = pass.combiner == combinerBand;
        const double secondLevel = pass.combiner == combinerRamp ? -level : random.uniform(-0.4, 0.4);
        const std::array levels{isBand ? secondLevel : level, secondLevel};

        const double width = m_table.softness.ratioAt(std::sqrt(m_parameters.gain));
        const double wash = m_table.washSoftness.at(random.uniform());
        const std::array widths{index == 0 ? width : width / 3, random.chance(m_table.washChance) ? wash : width};
        for (int i = 0; i < 2; ++i) {
            pass.edges[i] = {static_cast<float>(spreads[i].level(levels[i])), static_cast<float>(widths[i] * spreads[i].deviation)};
        }
        if (isBand) {
            shapeBand(pass, random, spreads[0].deviation, spreadOf(probe.slopes).mean);
        }
    }

    void shapeBand(PaperPass &pass, Random &random, double deviation, double slope) const
    {
        const double spacing = m_table.contourSpacing.ratioAt(random.uniform());
        pass.bandPeriod = random.chance(m_table.contourChance) ? std::max(spacing * slope, deviation / 2) : m_table.noRepeat * deviation;
        if (random.chance(m_table.lineChance)) {
            pass.lineWidth = m_table.lineWidth.at(m_parameters.coverage);
            pass.edges[0].softness = std::min<double>(pass.edges[0].softness, slope / 4);
        } else {
            pass.bandWidth = m_table.bandWidth.at(m_parameters.coverage) * std::min(deviation, 0.6 * pass.bandPeriod);
            pass.edges[0].softness = std::min(pass.edges[0].softness, pass.bandWidth);
        }
    }

    void addColors(const Tone &tone)
    {
        Palette palette = makePalette(m_look.palette, derive(m_seed, PaletteSlot), m_parameters.palette);
        Random random(passSeed(0, 2));
        if (random.chance(m_table.farGroundChance)) {
            std::swap(palette.near, palette.far);
        }
        Swatch between = palette.near[1];
        between.depth = std::lerp(between.depth, palette.far[0].depth, m_table.middleDepth);
        const std::array<std::array<Swatch, 3>, mostPasses> swatches{{
            {palette.near[0], palette.far[0], between},
            {Swatch{}, palette.far[1], palette.near[2]},
            {Swatch{}, palette.near[3], palette.far[2]},
        }};
        for (int pass = 0; pass < m_paper.passCount; ++pass) {
            for (int i = pass == 0 ? 0 : 1; i < 3; ++i) {
                m_paper.passes[pass].colors[i] = toTriple(toned(m_look.tones, swatches[pass][i], tone));
            }
        }
    }

    /// It judges the paper on Breeze at the logical size, so that every scheme and zoom calms it alike.
    Tone calmed(Tone tone)
    {
        if (!m_table.calmLoudness || tone.use != Tone::Use::Backdrop) {
            return tone;
        }
        addColors({});
        const PixelSize tile = m_unit.tile();
        Bitmap strips(loudnessStrips);
        for (int strip = 0; strip < strips.size.height; ++strip) {
            // Steps of the golden ratio spread the strips evenly.
            const auto left = static_cast<int>(std::fmod(strip * std::numbers::phi, 1) * tile.width);
            paintPaper(m_paper, tile, left, strip * tile.height / strips.size.height, strips.raster().part(0, strip, strips.size.width, 1));
        }
        if (const double own = loudness(strips.pixels); own > *m_table.calmLoudness) {
            tone.strength = std::ceil(std::min(tone.strength, 100) * std::lerp(*m_table.calmLoudness / own, 1.0, m_table.keptExcess));
        }
        return tone;
    }

    /// A reduced paper takes several samples a pixel, so that it shows the true mean of what it covers.
    void sampleFor(PixelSize tile)
    {
        m_paper.samples = std::ceil(m_unit.tile().width / (mostSampleSpacing * tile.width));
        const PixelSize samples{tile.width * m_paper.samples, tile.height * m_paper.samples};
        m_paper.stepU = 1.0F / samples.width;
        m_paper.stepV = 1.0F / samples.height;
        for (PaperTexture &texture : m_paper.textures) {
            fitJumps(texture, samples);
        }
    }

    const TextureLook &m_look;
    const PaperTable &m_table;
    Seed m_seed;
    PaperParameters m_parameters;
    RepeatingUnit m_unit;
    BasisChooser m_chooser;
    PaperUniforms m_paper{};
};

}

PixelSize paperTileSize(const TextureLook &look, Seed seed, const PaperParameters &parameters)
{
    return unitOf(look.table<PaperTable>(), seed, parameters).tile();
}

PaperUniforms makePaper(const TextureLook &look, Seed seed, const PaperParameters &parameters, const Tone &tone, PixelSize tile)
{
    return PaperMaker(look, seed, parameters).make(tone, tile);
}

}
