// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gabor/surface.h"

#include "textures/core/parallel.h"
#include "textures/gabor/surfacesimd.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace Scenery
{
namespace
{

/// A surer surface is drawn with this spread, in voxels, so that rays cannot step over its shell.
constexpr float leastSpreadDrawn = 0.1F;
/// Spreads beyond these, in voxels, all mean the same.
constexpr float leastSpread = 1e-3F;
constexpr float mostSpread = 1e3F;
constexpr float gapHeight = -16;
constexpr int farthestBlocks = 16;

std::uint32_t storedHeight(float height)
{
    return static_cast<std::uint32_t>(std::clamp((height + mostHeight) * (32768 / mostHeight) + 0.5F, 0.0F, 65535.0F));
}

constexpr std::ptrdiff_t indexIn(const Extent &extent, int x, int y, int z)
{
    return (std::ptrdiff_t{z} * extent[1] + y) * extent[0] + x;
}

constexpr std::array<std::ptrdiff_t, 3> stridesOf(const Extent &extent)
{
    return {1, extent[0], indexIn(extent, 0, 0, 1)};
}

/// What sets the frequency, added up over the surface in a block. The noise could not show anything finer.
struct Measure {
    double sum = 0;
    double weight = 0;
};

/// Replaces each entry by combine(the one before, itself, the one after), along each axis in turn. At a face it is its own neighbor.
template<typename Entry, typename Combine>
void spreadAlongAxes(std::vector<Entry> &entries, const Extent &extent, Combine combine)
{
    for (int axis = 0; axis < 3; ++axis) {
        const std::vector<Entry> old = entries;
        const std::ptrdiff_t stride = stridesOf(extent)[axis];
        for (std::ptrdiff_t first = 0; first < std::ssize(old); first += stride * extent[axis]) {
            for (int place = 0; place < extent[axis]; ++place) {
                const std::ptrdiff_t before = place > 0 ? stride : 0;
                const std::ptrdiff_t after = place + 1 < extent[axis] ? stride : 0;
                for (std::ptrdiff_t i = first + place * stride; i < first + (place + 1) * stride; ++i) {
                    entries[i] = combine(old[i - before], old[i], old[i + after]);
                }
            }
        }
    }
}

class SurfaceMaker
{
public:
    explicit SurfaceMaker(const SurfaceFields &fields)
        : m_fields(fields)
        , m_side(std::ranges::min(fields.spacing))
    {
        for (int axis = 0; axis < 3; ++axis) {
            m_surface.extent[axis] = fields.extent[axis] + 2;
            m_surface.blocks[axis] = (m_surface.extent[axis] + blockVoxels - 1) / blockVoxels;
            m_perSide[axis] = m_side / fields.spacing[axis];
        }
        m_surface.spacing = fields.spacing;
        m_voxels = voxelCount(m_surface.extent);
        m_surface.words.resize(((2 * m_voxels + voxelCount(m_surface.blocks)) / Isosurface::rowWords + 1) * Isosurface::rowWords);
        std::fill_n(m_surface.words.begin(), m_voxels, storedHeight(gapHeight));
        m_measures.resize(voxelCount(m_surface.blocks));
        m_distances.assign(m_measures.size(), farthestBlocks);
    }

    Isosurface make() &&
    {
        eachSlice(&SurfaceMaker::addHeights);
        findDistances();
        m_surface.range = m_fields.range ? *m_fields.range : usualRange();
        findValues();
        eachSlice(&SurfaceMaker::addLooks);
        std::uint32_t *words = m_surface.words.data();
        for (std::size_t i = 0; i + 1 < m_voxels; ++i) {
            words[i] |= words[i + 1] << 16;
        }
        std::ranges::copy(m_distances, words + 2 * m_voxels);
        return std::move(m_surface);
    }

private:
    /// A block's slices go to one thread.
    void eachSlice(void (SurfaceMaker::*work)(int z))
    {
        parallelRows(m_surface.extent[2], blockVoxels, [&](int first, int end) {
            for (int z = first; z < end; ++z) {
                (this->*work)(z);
            }
        });
    }

    std::ptrdiff_t blockOf(int x, int y, int z) const
    {
        return indexIn(m_surface.blocks, x / blockVoxels, y / blockVoxels, z / blockVoxels);
    }

    void addHeights(int z)
    {
        for (int y = 1; z > 0 && z <= m_fields.extent[2] && y <= m_fields.extent[1]; ++y) {
            for (int x = 1; x <= m_fields.extent[0]; ++x) {
                addHeight(x, y, z);
            }
        }
    }

    void addHeight(int x, int y, int z)
    {
        const std::ptrdiff_t index = indexIn(m_fields.extent, x - 1, y - 1, z - 1);
        const float *mean = &m_fields.mean[index];
        const float deviation = m_fields.deviation[m_fields.deviation.size() > 1 ? index : 0];
        const float frequency = m_fields.frequency.empty() ? 0 : m_fields.frequency[index];
        if (std::isnan(*mean) || std::isnan(deviation) || std::isnan(frequency)) {
            return;
        }
        const std::array place{x, y, z};
        double square = 0;
        bool crosses = false;
        for (int axis = 0; axis < 3; ++axis) {
            // Beside a face or a gap, the difference is one-sided.
            const std::ptrdiff_t stride = stridesOf(m_fields.extent)[axis];
            const bool hasBefore = place[axis] > 1 && !std::isnan(mean[-stride]);
            const bool hasAfter = place[axis] < m_fields.extent[axis] && !std::isnan(mean[stride]);
            const double before = mean[hasBefore ? -stride : 0];
            const double after = mean[hasAfter ? stride : 0];
            const double rise = (after - before) * m_perSide[axis] * (hasBefore && hasAfter ? 0.5 : 1);
            square += rise * rise;
            crosses |= (before > m_fields.level) != (after > m_fields.level);
        }
        const double gradient = std::sqrt(square) + 1e-100;
        const double above = (*mean - m_fields.level) / std::max<double>(deviation, leastSpreadDrawn * gradient);
        const std::uint32_t height = storedHeight(std::clamp<double>(above, -mostHeight, mostHeight));
        m_surface.words[indexIn(m_surface.extent, x, y, z)] = height;
        if (crosses || std::abs(above) < -shellBottom) {
            // The shell counts only where no surface is near.
            const double weight = crosses ? 1 : 1e-3;
            const double spread = std::clamp<double>(deviation / gradient, leastSpread, mostSpread) * m_side;
            Measure &measure = m_measures[blockOf(x, y, z)];
            measure.sum += weight * (m_fields.frequency.empty() ? std::log(spread) : frequency);
            measure.weight += weight;
        }
        if (height >= storedHeight(shellBottom)) {
            m_distances[blockOf(x, y, z)] = 0;
        }
    }

    void findDistances()
    {
        // A block's last cells reach the first voxels of the next.
        spreadAlongAxes(m_distances, m_surface.blocks,
                        [](std::uint8_t, std::uint8_t own, std::uint8_t after) { return std::min(own, after); });
        std::vector<std::uint8_t> near = m_distances;
        for (std::uint8_t distance = 1; distance < farthestBlocks; ++distance) {
            spreadAlongAxes(near, m_surface.blocks,
                            [](std::uint8_t a, std::uint8_t b, std::uint8_t c) { return std::min(a, std::min(b, c)); });
            for (std::size_t i = 0; i < near.size(); ++i) {
                m_distances[i] = near[i] == 0 ? std::min(m_distances[i], distance) : m_distances[i];
            }
        }
    }

    std::array<double, 2> usualRange() const
    {
        std::vector<double> means;
        for (const Measure &measure : m_measures) {
            if (measure.weight >= 1) {
                means.push_back(measure.sum / measure.weight);
            }
        }
        std::ranges::sort(means);
        const double low = means.empty() ? 0 : means[means.size() / 20];
        const double high = means.empty() ? 0 : means[means.size() - 1 - means.size() / 20];
        if (!m_fields.frequency.empty()) {
            const double unit = std::pow(10, std::floor(std::log10(std::max(high > low ? high - low : std::abs(high), 1e-30) / 2)));
            return {std::ceil(low / unit - 1) * unit, std::floor(high / unit + 1) * unit};
        }
        // Outward to 1, 2 or 5 times a power of ten. A narrow scale would make much of nothing.
        const auto rounded = [](int step) { return std::array{1, 2, 5}[wrapped(step, 3)] * std::pow(10, std::floor(step / 3.0)); };
        const double margin = std::max(0.0, std::log(3) - (high - low)) / 2;
        const double stepsPerE = 3 / std::log(10);
        return {rounded(std::floor((low - margin) * stepsPerE)), rounded(std::ceil((high + margin) * stepsPerE))};
    }

    void findValues()
    {
        spreadAlongAxes(m_measures, m_surface.blocks, [](const Measure &a, const Measure &b, const Measure &c) {
            return Measure{a.sum + 4 * b.sum + c.sum, a.weight + 4 * b.weight + c.weight};
        });
        const bool bySpread = m_fields.frequency.empty();
        const double coarse = bySpread ? std::log(m_surface.range[1]) : m_surface.range[0];
        const double fine = bySpread ? std::log(m_surface.range[0]) : m_surface.range[1];
        m_values.reserve(m_measures.size());
        for (const Measure &measure : m_measures) {
            m_values.push_back(measure.weight > 0 ? std::clamp((measure.sum / measure.weight - coarse) / (fine - coarse), 0.0, 1.0) : NAN);
        }
    }

    /// Between the blocks' middles. Where only a face or a gap bounds the body, its place is sure, and the noise is fine.
    float valueAt(const std::array<int, 3> &voxel) const
    {
        std::array<std::array<int, 2>, 3> blocks;
        std::array<std::array<float, 2>, 3> weights;
        for (int axis = 0; axis < 3; ++axis) {
            const float place = std::max(0.0F, (voxel[axis] + 0.5F) / blockVoxels - 0.5F);
            const int first = static_cast<int>(place);
            blocks[axis] = {first, std::min(first + 1, m_surface.blocks[axis] - 1)};
            weights[axis] = {1 - (place - first), place - first};
        }
        float sum = 1e-9F;
        float total = 1e-9F;
        for (int corner = 0; corner < 8; ++corner) {
            const int x = corner & 1;
            const int y = corner >> 1 & 1;
            const int z = corner >> 2;
            if (const float value = m_values[indexIn(m_surface.blocks, blocks[0][x], blocks[1][y], blocks[2][z])]; !std::isnan(value)) {
                const float weight = weights[0][x] * weights[1][y] * weights[2][z];
                sum += weight * value;
                total += weight;
            }
        }
        return sum / total;
    }

    void addLooks(int z)
    {
        const Extent &extent = m_surface.extent;
        for (int y = 0; y < extent[1]; ++y) {
            for (int x = 0; x < extent[0]; ++x) {
                if (m_distances[blockOf(x, y, z)] > 1) {
                    continue;
                }
                const std::array place{x, y, z};
                std::uint32_t *height = &m_surface.words[indexIn(extent, x, y, z)];
                std::array<float, 3> fall;
                for (int axis = 0; axis < 3; ++axis) {
                    const std::ptrdiff_t stride = stridesOf(extent)[axis];
                    const int before = height[place[axis] > 0 ? -stride : 0];
                    const int after = height[place[axis] + 1 < extent[axis] ? stride : 0];
                    fall[axis] = (before - after) * m_perSide[axis];
                }
                const float scale = 127 / std::sqrt(fall[0] * fall[0] + fall[1] * fall[1] + fall[2] * fall[2] + 1e-9F);
                const auto byte = [&](int axis) { return static_cast<std::uint32_t>(128.5F + fall[axis] * scale) << 8 * axis; };
                height[m_voxels] = byte(0) | byte(1) | byte(2) | static_cast<std::uint32_t>(valueAt(place) * 255.99F) << 24;
            }
        }
    }

    const SurfaceFields &m_fields;
    /// The shortest side of a voxel, and that over each side.
    double m_side;
    std::array<float, 3> m_perSide{};
    Isosurface m_surface{};
    std::size_t m_voxels = 0;
    // These have an entry for each block.
    std::vector<Measure> m_measures;
    std::vector<std::uint8_t> m_distances;
    std::vector<float> m_values;
};

}

Isosurface makeSurface(const SurfaceFields &fields)
{
    const std::size_t count = voxelCount(fields.extent);
    if (count == 0 || fields.mean.size() != count || (fields.deviation.size() != count && fields.deviation.size() != 1)
        || (!fields.frequency.empty() && fields.frequency.size() != count)) {
        throw std::invalid_argument("a field does not have one number for each voxel");
    }
    return SurfaceMaker(fields).make();
}

}
