// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/folders/binding.h"

#include "color/dye.h"

#include <QPainter>
#include <QtMath>

#include <cmath>

namespace Scenery
{
namespace
{

/// A user's picture, or the plain front, counts as pale.
PaletteParameters paletteOf(const BackdropRecipe &recipe)
{
    if (recipe.kind != BackdropRecipe::Kind::Texture) {
        return {};
    }
    return StyleInput{*recipe.design.look, recipe.design.seed, backdropParameters(recipe.design), 1, 1}.palette();
}

ToneTable::Range rangeBetween(const ToneTable::Range &one, const ToneTable::Range &other, double share)
{
    using Range = ToneTable::Range;
    Range range = {};
    for (const auto member : {&Range::near, &Range::far, &Range::nearChroma, &Range::farChroma, &Range::yellowLift, &Range::yellowChroma}) {
        range.*member = std::lerp(one.*member, other.*member, share);
    }
    return range;
}

}

Binding::Binding(const BindingTable &table, const BackdropRecipe &recipe, Seed folder)
    : m_table(table)
    , m_paper(*recipe.design.look)
{
    const PaletteParameters palette = paletteOf(recipe);
    m_paper.tones.lightIcon = rangeBetween(table.palePaper, table.deepPaper, palette.depth);
    // Not the drawn paper's own lightness, which differs a little from size to size and could tip the choice.
    const Tone tone = {.monochrome = recipe.tone.monochrome, .use = Tone::Use::Icon};
    const Rgb paper = toned(m_paper.tones, {palette.hue, palette.saturation, table.meanDepth}, tone);
    const double paperLightness = toLab(paper).l;
    std::vector<double> weights(table.cloths.size());
    std::ranges::transform(table.cloths, weights.begin(), [&](const BindingTable::Cloth &cloth) {
        return std::abs(cloth.lightness - paperLightness) >= table.leastStep ? 1 : 0;
    });
    Random random(hash("cloth", folder));
    m_cut = table.cuts[random.integer(0, static_cast<int>(table.cuts.size()) - 1)];
    m_cloth = table.cloths[random.weighted(weights)];
    std::optional<Rgb> dye = recipe.color;
    if (table.hasOneHue) {
        const bool isGray = tone.monochrome || recipe.kind != BackdropRecipe::Kind::Texture;
        const Oklch own = toOklch(paper);
        dye = m_dye =
            fromOklch(table.dyeLightness, isGray ? 0 : table.dyeChroma * std::lerp(table.leastDyeShare, 1.0, palette.saturation), own.hue);
    }
    if (tone.monochrome) {
        m_cloth.chroma = 0;
    } else if (dye) {
        const Lab shade = toLab(shadeOfDye(*dye, std::cbrt(luminanceOfLightness(m_cloth.lightness))));
        m_cloth = {m_cloth.lightness, std::hypot(shade.a, shade.b), qRadiansToDegrees(std::atan2(shade.b, shade.a))};
    }
}

const TextureLook &Binding::paper() const
{
    return m_paper;
}

Rgb Binding::back(const Lab &paper) const
{
    const bool pale = m_cloth.lightness > m_table.paleLightness;
    const auto &[lightness, chroma, hue] =
        pale ? BindingTable::Cloth{paper.l, std::hypot(paper.a, paper.b), qRadiansToDegrees(std::atan2(paper.b, paper.a))} : m_cloth;
    return fromLch(std::max(lightness - m_table.backStep, m_table.leastBackLightness), chroma, hue);
}

std::optional<Rgb> Binding::glyphDye() const
{
    return m_dye ? std::optional(shadeOfDye(*m_dye, m_table.glyphLightness)) : std::nullopt;
}

void Binding::cover(QImage &front) const
{
    QPainter painter(&front);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(toPixel(fromLch(m_cloth.lightness, m_cloth.chroma, m_cloth.hue))));
    for (const QPolygonF &piece : m_cut) {
        // Corners on whole pixels keep straight edges sharp.
        painter.drawPolygon(QTransform::fromScale(front.width(), front.height()).map(piece).toPolygon());
    }
}

}
