// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/seam.h"

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <queue>

namespace Scenery::Preview
{
namespace
{

/// The corners of the pixels, numbered row by row. A pixel has the number of its top left corner.
class CornerGraph
{
public:
    CornerGraph(const std::vector<int> &mismatch, PixelSize size, Overlap overlap)
        : m_mismatch(mismatch)
        , m_size(size)
        , m_overlap(overlap)
        , m_stride(size.width + 1)
    {
    }

    /// Whether the cut runs down from each corner. It leads from the band's end at the bottom or left to that at the right or top.
    std::vector<bool> shortestCut() const
    {
        std::vector<int> costs(m_stride * (m_size.height + 1), INT_MAX);
        std::vector<int> previous(costs.size(), -1);
        std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> queue;
        for (int step = 1; step < (m_overlap.left > 0 ? m_overlap.left : m_overlap.top); ++step) {
            const int corner = m_overlap.left > 0 ? m_size.height * m_stride + step : step * m_stride;
            costs[corner] = 0;
            queue.emplace(0, corner);
        }
        while (!isGoal(queue.top().second)) {
            const auto [cost, corner] = queue.top();
            queue.pop();
            for (const int step : {-m_stride, 1, m_stride, -1}) {
                const int price = cost == costs[corner] ? priceOf(corner, step) : -1;
                if (price >= 0 && cost + price < costs[corner + step]) {
                    costs[corner + step] = cost + price;
                    previous[corner + step] = corner;
                    queue.emplace(cost + price, corner + step);
                }
            }
        }

        std::vector<bool> cutBelow(costs.size());
        int corner = queue.top().second;
        for (; previous[corner] >= 0; corner = previous[corner]) {
            if (std::abs(previous[corner] - corner) == m_stride) {
                cutBelow[std::min(corner, previous[corner])] = true;
            }
        }
        // A cut that starts on the left side goes on down that side.
        for (; m_overlap.left == 0 && corner < std::ssize(cutBelow); corner += m_stride) {
            cutBelow[corner] = true;
        }
        return cutBelow;
    }

private:
    bool isGoal(int corner) const
    {
        return m_overlap.top > 0 ? corner % m_stride == m_size.width : corner < m_stride;
    }

    /// -1 outside the overlap.
    int mismatchAt(int x, int y) const
    {
        const bool inside = x >= 0 && y >= 0 && x < m_size.width && y < m_size.height && m_overlap.contains(x, y);
        return inside ? m_mismatch[y * m_size.width + x] : -1;
    }

    /// The cost of parting the two pixels beside a step, or -1 if one of them is not in the overlap.
    int priceOf(int corner, int step) const
    {
        const int x = corner % m_stride - (step == -1 ? 1 : 0);
        const int y = corner / m_stride - (step == -m_stride ? 1 : 0);
        const int one = mismatchAt(x, y);
        const int other = std::abs(step) == 1 ? mismatchAt(x, y - 1) : mismatchAt(x - 1, y);
        // The 1 keeps a seam short where nothing else matters.
        return one < 0 || other < 0 ? -1 : one + other + 1;
    }

    const std::vector<int> &m_mismatch;
    PixelSize m_size;
    Overlap m_overlap;
    int m_stride;
};

}

std::vector<bool> cutSeam(const std::vector<int> &mismatch, PixelSize size, Overlap overlap)
{
    std::vector<bool> taken(mismatch.size(), true);
    if (overlap.left == 0 && overlap.top == 0) {
        return taken;
    }
    const std::vector<bool> cutBelow = CornerGraph(mismatch, size, overlap).shortestCut();
    for (int y = 0; y < size.height; ++y) {
        // A row begins in the old picture, and changes sides wherever it crosses the cut.
        bool isNew = false;
        for (int x = 0; x < size.width; ++x) {
            isNew = isNew != cutBelow[y * (size.width + 1) + x];
            taken[y * size.width + x] = isNew;
        }
    }
    return taken;
}

std::vector<float> feather(const std::vector<bool> &taken, PixelSize size, Overlap overlap, int radius)
{
    std::vector<float> opacity(taken.begin(), taken.end());
    for (const bool across : {true, false}) {
        const std::vector<float> sharp = opacity;
        for (int at = 0; at < std::ssize(sharp); ++at) {
            const int x = at % size.width;
            const int y = at / size.width;
            if (!overlap.contains(x, y)) {
                continue;
            }
            float sum = 0;
            for (int step = -radius; step <= radius; ++step) {
                sum += across ? sharp[y * size.width + std::clamp(x + step, 0, size.width - 1)]
                              : sharp[std::clamp(y + step, 0, size.height - 1) * size.width + x];
            }
            opacity[at] = sum / (2 * radius + 1);
        }
    }
    return opacity;
}

}
