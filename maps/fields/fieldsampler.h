// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/fieldpicture.h"

namespace Scenery
{

/// Takes a series from its cells to the pixels of a view. It averages the cells that a pixel covers, and leaves out gaps.
class FieldSampler
{
public:
    struct Sample {
        FieldCell cell;
        /// 0 in a gap and beyond the field. Between two steps, a gap that only one of them has fades.
        float opacity = 0;
    };

    FieldSampler(const FieldSeries &series, const FieldView &view, QSize size);

    /// Where the picture lies on the plate.
    const GaborView &place() const;
    /// The place in cells at a point of the picture. It is NaN where there is none.
    QPointF cellAt(QPointF pixel) const;

    /// Any thread may call this.
    std::vector<Sample> row(int y) const;

private:
    struct Tap {
        int index;
        float weight;
    };
    /// A cell's four numbers, and how much of them there is in each of the two steps. All are weighted sums.
    using Sums = std::array<float, 8>;

    /// None for a pixel beyond the field.
    std::vector<Tap> tapsOf(int pixel, double corner, int cells, double (Plate::*placeAt)(double) const) const;
    std::vector<Sample> rowOfMesh(int y) const;
    void addCell(Sums &sum, const FieldCell &cell, int step, float weight) const;
    Sample sampleOf(const Sums &sum) const;
    std::vector<Sums> columnSums(const std::vector<Tap> &rows) const;

    const Plate &m_plate;
    QSize m_cells;
    QSize m_size;
    GaborView m_place;
    std::array<std::shared_ptr<const std::vector<FieldCell>>, 2> m_steps;
    /// The share of the second step.
    float m_later;
    /// The taps of all pixels in a row, counted from the first column that shows, and where each pixel's taps end.
    std::vector<Tap> m_taps;
    std::vector<std::size_t> m_ends;
    int m_firstColumn = 0;
    int m_columnCount = 0;
    /// With a mesh, the place of each pixel.
    std::vector<std::complex<float>> m_places;
};

}
