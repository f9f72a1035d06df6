// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/dolphin/internals/pane.h"
#include "thumbnailer/backdrop/bleach.h"
#include "thumbnailer/backdrop/recipe.h"

#include <array>

class QPainter;

namespace Scenery
{

/// Fades the backdrop behind a pane's text, only as far as each color of text needs to stay readable.
class LabelVeils
{
public:
    explicit LabelVeils(Pane *pane);

    void setBackdrop(const QImage &tile, const Viewing &viewing, int strength);

    /// Finds the text in @p area, for the next call of paint(). @p wash is what will be painted over the veils.
    /// It returns the veil of the further columns, of which paint() adds only the edges.
    ViewBackdrop::Veiled prepare(const QRegion &area, const Wash &wash);
    void paint(QPainter &painter, const QRegion &area);

private:
    void measure(const Wash &wash);
    ViewBackdrop::Veiled veilOf(const Pane::Label &label) const;
    void repaintChanges(const QList<Pane::Label> &labels, const QRegion &painted);

    Pane *m_pane;
    Viewing m_viewing;
    int m_strength = 0;
    Rgb m_hardestGround;
    /// The opacity for each ink, and the amount of wash for which it holds.
    std::array<double, 3> m_amounts = {};
    double m_measuredWash = -1;
    /// Those of this frame, and all that are on the screen.
    QList<Pane::Label> m_found;
    QList<Pane::Label> m_labels;
};

}
