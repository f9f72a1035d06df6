// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/polygon.h"

#include <bit>
#include <cstdint>
#include <utility>

namespace Scenery::Grammar
{

/**
 * Finds the pixels that polygons cover, by adding up the exact area that each edge sweeps in each pixel.
 *
 * It sorts no edges, so many small shapes cost a fraction of what they do in Cairo. Where two edges of overlapping shapes
 * share a pixel their coverage adds up, which is too slight to see. The object is kept for its buffers.
 */
class Rasterizer
{
public:
    /// The share of a pixel that is wholly covered.
    static constexpr unsigned whole = 256;

    void resize(int width, int height);

    /// The polygons of one sweep must all wind the same way.
    void add(const Polygon &polygon);

    /// Calls @p cover with the first pixel's index, the length and the share of each run that is covered alike. Forgets the polygons.
    void sweep(const auto &cover)
    {
        for (int row = std::exchange(m_top, m_height), bottom = std::exchange(m_bottom, 0); row < bottom; ++row) {
            float *steps = &m_steps[static_cast<std::size_t>(row) * m_words * wordBits];
            float sum = 0;
            unsigned share = 0;
            int start = 0;
            for (int word = 0; word < m_words; ++word) {
                for (std::uint64_t bits = std::exchange(m_touched[row * m_words + word], 0); bits != 0; bits &= bits - 1) {
                    const int column = word * wordBits + std::countr_zero(bits);
                    if (share > 0 && start < m_width) {
                        cover(row * m_width + start, column - start, share);
                    }
                    sum += std::exchange(steps[column], 0);
                    share = std::min(static_cast<unsigned>(std::abs(sum) * whole + 0.25F), whole);
                    start = column;
                }
            }
        }
    }

private:
    static constexpr int wordBits = 64;

    void addEdge(Point from, Point to);

    int m_width = 0;
    int m_height = 0;
    /// In a row of m_touched. A row has at least two spare cells.
    int m_words = 0;
    /// How much more of each pixel is covered than of its left neighbor.
    std::vector<float> m_steps;
    /// A bit for each step that an edge has changed.
    std::vector<std::uint64_t> m_touched;
    int m_top = 0;
    int m_bottom = 0;
};

}
