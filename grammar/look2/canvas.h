// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/rasterizer.h"

#include <array>

namespace Scenery::Grammar
{

/**
 * Paints a charge and its counterchanged twin at once, and then takes each pixel from one of them, as its ground asks.
 *
 * Pixels are premultiplied ARGB. Each fill uses up the polygons that were added before it. The object is kept for its buffers.
 */
class Canvas
{
public:
    /// What lies on one side of the division.
    struct Ground {
        std::uint32_t plate = 0;
        bool changesOnPlate = false;
        bool changesOffPlate = false;
    };
    /// Outside the division's region, and inside it.
    using Grounds = std::array<Ground, 2>;

    void clear(int width, int height);
    void add(const Polygon &polygon);

    void fillPlate();
    void fillDivision();
    /// Replaces what was painted before. A transparent ink uncovers the plate.
    void fill(std::uint32_t plain, std::uint32_t changed);

    /// Writes all the pixels, row after row.
    void finish(std::uint32_t *pixels, const Grounds &grounds) const;

private:
    void fillMask(int shift);

    Rasterizer m_rasterizer;
    /// The plain pixel in the low half, and the changed one in the high half.
    std::vector<std::uint64_t> m_pairs;
    /// The plate's cover in the low byte, and the division's in the high byte.
    std::vector<std::uint16_t> m_masks;
};

}
