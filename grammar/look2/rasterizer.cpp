// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/rasterizer.h"

namespace Scenery::Grammar
{

void Rasterizer::resize(int width, int height)
{
    // A sweep leaves the buffers zeroed, unless an exception has cut it short.
    if (m_bottom > 0) {
        m_steps.clear();
        m_touched.clear();
    }
    m_width = width;
    m_height = height;
    m_words = (width + 1) / wordBits + 1;
    m_touched.resize(static_cast<std::size_t>(m_words) * height);
    m_steps.resize(m_touched.size() * wordBits);
    m_top = height;
    m_bottom = 0;
}

void Rasterizer::add(const Polygon &polygon)
{
    for (std::size_t index = 0; index < polygon.size(); ++index) {
        addEdge(polygon[index == 0 ? polygon.size() - 1 : index - 1], polygon[index]);
    }
}

void Rasterizer::addEdge(Point from, Point to)
{
    const float sign = from.y < to.y ? 1 : -1;
    if (sign < 0) {
        std::swap(from, to);
    }
    const float top = std::max<float>(from.y, 0);
    const float bottom = std::min<float>(to.y, m_height);
    if (bottom <= top) {
        return;
    }
    const float slope = (to.x - from.x) / std::max(to.y - from.y, 1e-9);
    const float width = m_width;
    const auto within = [width](float x) { return std::min(std::max(x, 0.0F), width); };
    float x = from.x + std::max(0.0, -from.y) * slope;
    float y = top;
    int row = static_cast<int>(top);
    m_top = std::min(m_top, row);
    const int words = m_words;
    for (; y < bottom; ++row) {
        const float rise = std::min<float>(row + 1, bottom) - y;
        const float next = x + rise * slope;
        const float left = within(std::min(x, next));
        const float right = within(std::max(x, next));
        x = next;
        y = row + 1;
        float *steps = &m_steps[static_cast<std::size_t>(row) * words * wordBits];
        std::uint64_t *touched = &m_touched[static_cast<std::size_t>(row) * words];
        const auto step = [&](unsigned column, float height) {
            steps[column] += height;
            touched[column / wordBits] |= std::uint64_t{1} << column % wordBits;
        };
        const int first = static_cast<int>(left);
        const int last = static_cast<int>(right);
        // What an edge does not sweep in a pixel, it hands on to the next.
        float handed = sign * rise * ((left + right) / 2 - first);
        if (first == last) {
            step(first, sign * rise - handed);
        } else {
            const float perColumn = sign * rise / (right - left);
            handed = 0;
            for (int column = first; column <= last; ++column) {
                const float enter = std::max<float>(left, column);
                const float leave = std::min<float>(right, column + 1);
                const float height = (leave - enter) * perColumn;
                const float rest = height * ((enter + leave) / 2 - column);
                step(column, handed + height - rest);
                handed = rest;
            }
        }
        step(last + 1, handed);
    }
    m_bottom = std::max(m_bottom, row);
}

}
