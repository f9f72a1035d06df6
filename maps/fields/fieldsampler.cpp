// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fieldsampler.h"

#include <cmath>

namespace Scenery
{

FieldSampler::FieldSampler(const FieldSeries &series, const FieldView &view, QSize size)
    : m_plate(series.plate())
    , m_cells(series.sliceSize())
    , m_size(size)
    , m_place(placeOfView(series, view, size))
    , m_later(view.time - std::floor(view.time))
{
    m_steps[0] = series.cells(static_cast<int>(view.time));
    m_steps[1] = m_later > 0 ? series.cells(static_cast<int>(view.time) + 1) : nullptr;
    if (const auto &mesh = m_plate.grid().mesh) {
        m_places = mesh->placesIn(m_plate.boundsOf(m_place, size), size, [this](qsizetype cell) {
            return std::isnan((*m_steps[0])[cell].frequency) && (!m_steps[1] || std::isnan((*m_steps[1])[cell].frequency));
        });
        return;
    }
    for (int x = 0; x < size.width(); ++x) {
        std::ranges::copy(tapsOf(x, m_place.left, m_cells.width(), &Plate::columnAt), std::back_inserter(m_taps));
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

QPointF FieldSampler::cellAt(QPointF pixel) const
{
    if (m_places.empty()) {
        return {m_plate.columnAt(m_place.left + pixel.x() / m_place.zoom), m_plate.rowAt(m_place.top + pixel.y() / m_place.zoom)};
    }
    const auto inside = [](double at, int size) { return static_cast<qsizetype>(std::clamp(at, 0.0, size - 1.0)); };
    const std::complex<float> place = m_places[inside(pixel.y(), m_size.height()) * m_size.width() + inside(pixel.x(), m_size.width())];
    return {place.real(), place.imag()};
}

std::vector<FieldSampler::Tap> FieldSampler::tapsOf(int pixel, double corner, int cells, double (Plate::*placeAt)(double) const) const
{
    constexpr double mostSamples = 8;
    const auto at = [&](double share) { return (m_plate.*placeAt)(corner + (pixel + share) / m_place.zoom); };
    std::vector<Tap> taps;
    if (const double middle = at(0.5); !(middle >= 0 && middle <= cells)) {
        return taps;
    }
    const double span = at(1) - at(0);
    const int samples = span > 1 ? std::min(std::ceil(span - 1e-6), mostSamples) : 1;
    const auto add = [&](int index, double weight) {
        if (const auto known = std::ranges::find(taps, index, &Tap::index); known != taps.end()) {
            known->weight += weight / samples;
        } else if (weight > 0) {
            taps.push_back({index, static_cast<float>(weight / samples)});
        }
    };
    for (int sample = 0; sample < samples; ++sample) {
        const double exact = at((sample + 0.5) / samples);
        const double place = std::clamp((std::isnan(exact) ? at(0.5) : exact) - 0.5, 0.0, cells - 1.0);
        const int first = static_cast<int>(place);
        add(first, 1 - (place - first));
        add(first + 1, place - first);
    }
    return taps;
}

inline void FieldSampler::addCell(Sums &sum, const FieldCell &cell, int step, float weight) const
{
    if (!std::isnan(cell.frequency)) {
        const float share = weight * (step == 0 ? 1 - m_later : m_later);
        sum[0] += share * cell.frequency;
        sum[1] += share * cell.color;
        sum[2] += share * cell.direction[0];
        sum[3] += share * cell.direction[1];
        sum[4 + step] += weight;
    }
}

std::vector<FieldSampler::Sums> FieldSampler::columnSums(const std::vector<Tap> &rows) const
{
    std::vector<Sums> sums(m_columnCount);
    const auto addRow = [&](int step, int row, float weight) {
        const FieldCell *cell = &(*m_steps[step])[qsizetype{row} * m_cells.width() + m_firstColumn];
        for (Sums &sum : sums) {
            addCell(sum, *cell++, step, weight);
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

inline FieldSampler::Sample FieldSampler::sampleOf(const Sums &sum) const
{
    // A gap begins halfway between two cells, with an edge of one pixel.
    const float sharpness = std::max(m_place.zoom, 1.001);
    const auto edge = [sharpness](float present) { return std::clamp((present - 0.5F) * sharpness + 0.5F, 0.0F, 1.0F); };
    const float present = sum[4] + (sum[5] - sum[4]) * m_later;
    if (present <= 1e-6F) {
        return {};
    }
    const float scale = 1 / present;
    return {{sum[0] * scale, sum[1] * scale, {sum[2] * scale, sum[3] * scale}}, edge(sum[4]) + (edge(sum[5]) - edge(sum[4])) * m_later};
}

std::vector<FieldSampler::Sample> FieldSampler::rowOfMesh(int y) const
{
    std::vector<Sample> samples(m_size.width());
    // A view that is wider than the globe must not show it twice.
    const int first = static_cast<int>(std::clamp(std::ceil(-m_place.left * m_place.zoom - 0.5), 0.0, 1.0 * m_size.width()));
    const double end = std::min((m_plate.size().width() - m_place.left) * m_place.zoom - 0.5, m_size.width() - 1.0);
    for (int x = first; x <= end; ++x) {
        const std::complex<float> place = m_places[qsizetype{y} * m_size.width() + x];
        if (std::isnan(place.real())) {
            continue;
        }
        const float across = std::clamp(place.real() - 0.5F, 0.0F, m_cells.width() - 1.0F);
        const float down = std::clamp(place.imag() - 0.5F, 0.0F, m_cells.height() - 1.0F);
        const int column = std::min(static_cast<int>(across), m_cells.width() - 1);
        const int row = std::min(static_cast<int>(down), m_cells.height() - 1);
        Sums sum{};
        for (int step = 0; step < (m_later > 0 ? 2 : 1); ++step) {
            const auto add = [&](int right, int below) {
                const float weight = (right ? across - column : 1 - across + column) * (below ? down - row : 1 - down + row);
                const qsizetype index = qsizetype{std::min(row + below, m_cells.height() - 1)} * m_cells.width();
                addCell(sum, (*m_steps[step])[index + std::min(column + right, m_cells.width() - 1)], step, weight);
            };
            add(0, 0);
            add(1, 0);
            add(0, 1);
            add(1, 1);
        }
        samples[x] = sampleOf(sum);
    }
    return samples;
}

std::vector<FieldSampler::Sample> FieldSampler::row(int y) const
{
    if (!m_places.empty()) {
        return rowOfMesh(y);
    }
    const std::vector<Sums> columns = columnSums(tapsOf(y, m_place.top, m_cells.height(), &Plate::rowAt));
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
        samples[x] = sampleOf(sum);
    }
    return samples;
}

}
