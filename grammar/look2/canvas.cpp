// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/canvas.h"

#include <cstring>

namespace Scenery::Grammar
{
namespace
{

constexpr unsigned wholePixel = Rasterizer::whole;

/// Every other channel is mixed in one multiplication.
template<typename Pixels>
Pixels blend(Pixels below, Pixels above, unsigned share)
{
    constexpr auto mask = static_cast<Pixels>(0x00FF00FF00FF00FF);
    const Pixels even = (below & mask) * (wholePixel - share) + (above & mask) * share;
    const Pixels odd = (below >> 8 & mask) * (wholePixel - share) + (above >> 8 & mask) * share;
    return (even >> 8 & mask) | (odd & ~mask);
}

/// From a byte to a share.
unsigned widened(unsigned cover)
{
    return cover + (cover >> 7);
}

std::uint32_t over(std::uint32_t above, std::uint32_t below)
{
    return above + blend<std::uint32_t>(below, 0, widened(above >> 24));
}

/// The end of the run of equal masks that begins at @p start. It takes four at a time.
std::size_t endOfRun(const std::vector<std::uint16_t> &masks, std::size_t start)
{
    const std::uint64_t four = masks[start] * std::uint64_t{0x0001000100010001};
    std::size_t end = start + 1;
    while (end + 4 <= masks.size() && std::memcmp(&masks[end], &four, sizeof four) == 0) {
        end += 4;
    }
    while (end < masks.size() && masks[end] == masks[start]) {
        ++end;
    }
    return end;
}

}

void Canvas::clear(int width, int height)
{
    m_rasterizer.resize(width, height);
    m_pairs.resize(static_cast<std::size_t>(width) * height);
    m_masks.resize(m_pairs.size());
    std::ranges::fill(m_pairs, 0);
    std::ranges::fill(m_masks, 0);
}

void Canvas::add(const Polygon &polygon)
{
    m_rasterizer.add(polygon);
}

void Canvas::fillMask(int shift)
{
    m_rasterizer.sweep([masks = m_masks.data(), shift](int first, int count, unsigned share) {
        const auto cover = static_cast<std::uint16_t>((share - share / wholePixel) << shift);
        std::for_each_n(masks + first, count, [cover](std::uint16_t &mask) { mask |= cover; });
    });
}

void Canvas::fillPlate()
{
    fillMask(0);
}

void Canvas::fillDivision()
{
    fillMask(8);
}

void Canvas::fill(std::uint32_t plain, std::uint32_t changed)
{
    m_rasterizer.sweep([pairs = m_pairs.data(), pair = std::uint64_t{changed} << 32 | plain](int first, int count, unsigned share) {
        if (share == wholePixel) {
            std::fill_n(pairs + first, count, pair);
        } else {
            std::for_each_n(pairs + first, count, [&](std::uint64_t &below) { below = blend(below, pair, share); });
        }
    });
}

void Canvas::finish(std::uint32_t *pixels, const Grounds &grounds) const
{
    for (std::size_t start = 0, end = 0; start < m_masks.size(); start = end) {
        end = endOfRun(m_masks, start);
        const unsigned onPlate = widened(m_masks[start] & 0xFF);
        const unsigned divided = widened(m_masks[start] >> 8);
        const auto changeOn = [&](const Ground &side) {
            return (side.changesOnPlate ? onPlate : 0) + (side.changesOffPlate ? wholePixel - onPlate : 0);
        };
        const unsigned changed = (changeOn(grounds[0]) * (wholePixel - divided) + changeOn(grounds[1]) * divided) / wholePixel;
        const auto ground = blend<std::uint32_t>(0, blend(grounds[0].plate, grounds[1].plate, divided), onPlate);
        const auto write = [&](const auto &pixelOf) {
            std::transform(m_pairs.data() + start, m_pairs.data() + end, pixels + start, pixelOf);
        };
        const int shift = changed == 0 ? 0 : 32;
        if (changed % wholePixel != 0) {
            write([&](std::uint64_t pair) { return over(blend<std::uint32_t>(pair, pair >> 32, changed), ground); });
        } else if (ground != 0) {
            write([&](std::uint64_t pair) { return over(pair >> shift, ground); });
        } else {
            write([&](std::uint64_t pair) { return static_cast<std::uint32_t>(pair >> shift); });
        }
    }
}

}
