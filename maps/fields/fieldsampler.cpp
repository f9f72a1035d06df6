// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fieldsampler.h"

#include <cmath>

namespace Scenery
{

FieldSampler::FieldSampler(const FieldSeries &series, const FieldView &view, QSize size)
    : m_cells(series.sliceSize())
    , m_later(view.time - std::floor(view.time))
{
    const double zoom = view.zoom * std::min(1.0 * size.width() / m_cells.width(), 1.0 * size.height() / m_cells.height());
    const QPointF center = view.center.value_or(QPointF(m_cells.width(), m_cells.height()) / 2);
    m_place = {zoom, center.x() - size.width() / zoom / 2, center.y() - size.height() / zoom / 2,
               series.fields().slices > 1 ? std::optional(view.slice) : std::nullopt};
    m_steps[0] = series.cells(static_cast<int>(view.time));
    m_steps[1] = m_later > 0 ? series.cells(static_cast<int>(view.time) + 1) : nullptr;
    for (int x = 0; x < size.width(); ++x) {
        std::ranges::copy(tapsOf(x, m_place.left, m_cells.width()), std::back_inserter(m_taps));
        m_ends.push_back(m_taps.size());
    }
    if (!m_taps.empty()) {
        const auto [first, last] = std::ranges::minmax(m_taps, {}, &Tap::index);
        m_firstColumn = first.index;
        m_columnCount = last.index - first.index + 1;
    }
    for (Tap &tap : m_taps) {
        tap.index -= m_firstColumn;
    }
}

const GaborView &FieldSampler::place() const
{
    return m_place;
}

std::vector<FieldSampler::Tap> FieldSampler::tapsOf(int pixel, double corner, int cells) const
{
    constexpr double mostSamples = 8;
    std::vector<Tap> taps;
    if (const double middle = corner + (pixel + 0.5) / m_place.zoom; middle < 0 || middle > cells) {
        return taps;
    }
    const int samples = std::clamp(std::ceil(1 / m_place.zoom - 1e-9), 1.0, mostSamples);
    const auto add = [&](int index, double weight) {
        if (const auto known = std::ranges::find(taps, index, &Tap::index); known != taps.end()) {
            known->weight += weight / samples;
        } else if (weight > 0) {
            taps.push_back({index, static_cast<float>(weight / samples)});
        }
    };
    for (int sample = 0; sample < samples; ++sample) {
        const double place = std::clamp(corner + (pixel + (sample + 0.5) / samples) / m_place.zoom - 0.5, 0.0, cells - 1.0);
        const int first = static_cast<int>(place);
        add(first, 1 - (place - first));
        add(first + 1, place - first);
    }
    return taps;
}

std::vector<FieldSampler::Sums> FieldSampler::columnSums(const std::vector<Tap> &rows) const
{
    std::vector<Sums> sums(m_columnCount);
    const auto addRow = [&](int step, int row, float weight) {
        const float share = weight * (step == 0 ? 1 - m_later : m_later);
        const FieldCell *cell = &(*m_steps[step])[qsizetype{row} * m_cells.width() + m_firstColumn];
        for (Sums &sum : sums) {
            if (!std::isnan(cell->frequency)) {
                sum[0] += share * cell->frequency;
                sum[1] += share * cell->color;
                sum[2] += share * cell->direction[0];
                sum[3] += share * cell->direction[1];
                sum[4 + step] += weight;
            }
            ++cell;
        }
    };
    const int slice = static_cast<int>(m_place.depth.value_or(0));
    const float deeper = m_place.depth.value_or(0) - slice;
    for (int step = 0; step < (m_later > 0 ? 2 : 1); ++step) {
        for (const Tap &row : rows) {
            addRow(step, slice * m_cells.height() + row.index, row.weight * (1 - deeper));
            if (deeper > 0) {
                addRow(step, (slice + 1) * m_cells.height() + row.index, row.weight * deeper);
            }
        }
    }
    return sums;
}

std::vector<FieldSampler::Sample> FieldSampler::row(int y) const
{
    const std::vector<Sums> columns = columnSums(tapsOf(y, m_place.top, m_cells.height()));
    // A gap begins halfway between two cells, with an edge of one pixel.
    const float sharpness = std::max(m_place.zoom, 1.001);
    const auto edge = [sharpness](float present) { return std::clamp((present - 0.5F) * sharpness + 0.5F, 0.0F, 1.0F); };
    std::vector<Sample> samples(m_ends.size());
    std::size_t tap = 0;
    for (std::size_t x = 0; x < samples.size(); ++x) {
        Sums sum{};
        for (; tap < m_ends[x]; ++tap) {
            const auto &[index, weight] = m_taps[tap];
            for (std::size_t i = 0; i < sum.size(); ++i) {
                sum[i] += weight * columns[index][i];
            }
        }
        if (const float present = sum[4] + (sum[5] - sum[4]) * m_later; present > 1e-6F) {
            const float scale = 1 / present;
            samples[x] = {{sum[0] * scale, sum[1] * scale, {sum[2] * scale, sum[3] * scale}},
                          edge(sum[4]) + (edge(sum[5]) - edge(sum[4])) * m_later};
        }
    }
    return samples;
}

}
