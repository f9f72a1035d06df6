// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/pinwheel.h"

#include "grammar/drawing/backend.h"

#include <numeric>

namespace Scenery::Grammar::Rules
{
namespace
{

constexpr int rings = 12;
/// A multiple of each number of arms.
constexpr int spokes = 120;
constexpr int leastArms = 3;
constexpr int mostArms = 6;
/// Correlations. A swastika has 0.97 with itself turned, and 0.5 with its mirror image.
constexpr double leastTurnedLikeness = 0.8;
constexpr double mostMirroredLikeness = 0.72;
/// The mean square of the differences along a ring, below which a picture counts as round.
constexpr double leastContrast = 0.01;
/// Of the painted pixels.
constexpr double mostUnmirroredShare = 0.02;
constexpr int everyColor = -1;

using Mask = std::array<std::uint32_t, std::size_t{inspectedSize} * inspectedSize>;

double coverOf(std::uint32_t pixel)
{
    return (pixel >> 24) / 255.0;
}

/// Where the drawing has that color.
Mask maskOf(Drawing drawing, int color)
{
    for (Shape &shape : drawing.shapes) {
        shape.ink = color == everyColor || shape.ink.index == color ? shape.ink : Ink();
    }
    Mask mask = {};
    paint(drawing, mask.data(), inspectedSize);
    return mask;
}

bool anyMask(const Drawing &drawing, bool (*test)(const Mask &))
{
    for (int color = everyColor; color < std::ssize(drawing.colors); ++color) {
        const auto hasColor = [color](const Shape &shape) { return shape.ink.kind == Ink::Kind::Color && shape.ink.index == color; };
        if ((color == everyColor || std::ranges::any_of(drawing.shapes, hasColor)) && test(maskOf(drawing, color))) {
            return true;
        }
    }
    return false;
}

Point pixelAt(std::size_t index)
{
    const auto [row, column] = std::div(static_cast<int>(index), inspectedSize);
    return {column + 0.5, row + 0.5};
}

/// A mask on rings around its center of mass. Each ring has a mean of 0, and weighs as much as it is long.
class Rings
{
public:
    explicit Rings(const Mask &mask)
    {
        Point center;
        double mass = 1e-9;
        for (std::size_t index = 0; index < mask.size(); ++index) {
            center = center + pixelAt(index) * coverOf(mask[index]);
            mass += coverOf(mask[index]);
        }
        center = center * (1 / mass);
        double reach = 0;
        for (std::size_t index = 0; index < mask.size(); ++index) {
            reach = coverOf(mask[index]) > 0.5 ? std::max(reach, length(pixelAt(index) - center)) : reach;
        }
        for (int spoke = 0; spoke < spokes; ++spoke) {
            const Point way = heading(2 * pi * spoke / spokes) * (reach / rings);
            for (int ring = 0; ring < rings; ++ring) {
                const Point at = center + way * (ring + 0.5);
                const bool isInside = std::min(at.x, at.y) >= 0 && std::max(at.x, at.y) < inspectedSize;
                m_values[ring][spoke] = isInside ? coverOf(mask[static_cast<int>(at.y) * inspectedSize + static_cast<int>(at.x)]) : 0;
            }
        }
        for (int ring = 0; auto &values : m_values) {
            const double mean = std::reduce(values.begin(), values.end()) / spokes;
            const double weight = std::sqrt((2.0 * ring++ + 1) / rings);
            std::ranges::transform(values, values.begin(), [&](double value) { return (value - mean) * weight; });
        }
    }

    /// The mean product with itself, turned by so many spokes, and mirrored if @p way is -1.
    double overlap(int turn, int way) const
    {
        double sum = 0;
        for (const auto &values : m_values) {
            for (int spoke = 0; spoke < spokes; ++spoke) {
                sum += values[spoke] * values[(spokes + turn + way * spoke) % spokes];
            }
        }
        return sum / (rings * spokes);
    }

private:
    std::array<std::array<double, spokes>, rings> m_values = {};
};

bool hasHooks(const Mask &mask)
{
    const Rings polar(mask);
    const double own = polar.overlap(0, 1);
    bool repeats = false;
    for (int arms = leastArms; arms <= mostArms; ++arms) {
        repeats = repeats || polar.overlap(spokes / arms, 1) > leastTurnedLikeness * own;
    }
    bool hooked = repeats && own > leastContrast;
    for (int axis = 0; hooked && axis < spokes; ++axis) {
        hooked = polar.overlap(axis, -1) < mostMirroredLikeness * own;
    }
    return hooked;
}

bool isLopsided(const Mask &mask)
{
    double painted = 0;
    double unmirrored = 0;
    for (std::size_t index = 0; index < mask.size(); ++index) {
        painted += coverOf(mask[index]);
        const std::size_t twin = index + inspectedSize - 1 - 2 * (index % inspectedSize);
        unmirrored += coverOf(mask[index]) - coverOf(mask[twin]) > 0.5 ? 1 : 0;
    }
    return unmirrored > mostUnmirroredShare * painted;
}

}

bool isPinwheel(const Drawing &drawing)
{
    return anyMask(drawing, hasHooks);
}

bool isOwnMirrorImage(const Drawing &drawing)
{
    return !anyMask(drawing, isLopsided);
}

}
