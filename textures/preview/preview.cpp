// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/preview.h"

#include "textures/preview/mapping.h"
#include "textures/preview/morph.h"

#include <stdexcept>

namespace Scenery::Preview
{
namespace
{

/// Where the steps end, as shares of the time that the backdrops take.
constexpr struct {
    double sampled = 0.4;
    double organized = 0.55;
} milestones;

constexpr int leastCellSide = 8;

bool isFeasible(const Recipe &recipe)
{
    const std::int64_t cells = static_cast<std::int64_t>(recipe.grid.width) * recipe.grid.height;
    return recipe.grid.width > 0 && recipe.grid.height > 0
        && cells <= std::min(recipe.samples, UINT16_MAX / (patchesPerCell * patchesPerCell)) && recipe.signaturePixels > 0
        && recipe.size.width / recipe.grid.width >= leastCellSide && recipe.size.height / recipe.grid.height >= leastCellSide;
}

}

Patchwork makePreview(const Procedure &procedure, const Recipe &recipe, const Job &job)
{
    if (!isFeasible(recipe)) {
        throw std::invalid_argument("a preview needs a sample and 8 by 8 pixels for each cell");
    }
    const std::vector<Point> points = samplePoints(procedure.dimensions, recipe.samples, derive(recipe.seed, 0));
    const Signatures signatures(procedure, points, recipe.signaturePixels, derive(recipe.seed, 1), job.part(0, milestones.sampled));
    ParameterMap map{recipe.grid, {}};
    for (const int sample : organize(signatures, recipe.grid, job.part(milestones.sampled, milestones.organized))) {
        map.points.push_back(points[sample]);
    }
    return morph(procedure, interpolated(map, patchesPerCell), recipe.size, job.part(milestones.organized, 1));
}

}
