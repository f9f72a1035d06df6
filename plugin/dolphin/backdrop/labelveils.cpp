// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/backdrop/labelveils.h"

#include "thumbnailer/backdrop/veil.h"

#include <QPainter>
#include <QWidget>

namespace Scenery
{

LabelVeils::LabelVeils(Pane *pane)
    : m_pane(pane)
{
}

void LabelVeils::setBackdrop(const QImage &tile, const Viewing &viewing, int strength)
{
    m_viewing = viewing;
    m_strength = strength;
    m_hardestGround = hardestGround(tile, viewing.text);
    m_measuredWash = -1;
}

void LabelVeils::measure(const Wash &wash)
{
    const double least = bleachOfStrength(m_strength);
    const auto needed = [&](Rgb ink) { return std::max(least, bleachNeeded(ink, m_hardestGround, m_viewing.background, wash)); };
    m_amounts = {least > 0 ? needed(m_viewing.text) : 0, needed(mix(m_viewing.background, m_viewing.text, Pane::dimInkShare)), 1};
    m_measuredWash = wash.amount;
}

ViewBackdrop::Veiled LabelVeils::veilOf(const Pane::Label &label) const
{
    QColor color(toPixel(m_viewing.background));
    color.setAlphaF(static_cast<float>(m_amounts[static_cast<int>(label.ink)]));
    // Rows of the Details view can be far wider than the view.
    return {label.rect & withVeilEdges(m_pane->viewport()->rect()), color};
}

ViewBackdrop::Veiled LabelVeils::prepare(const QRegion &area, const Wash &wash)
{
    if (wash.amount != m_measuredWash) {
        measure(wash);
    }
    const QRect near = withVeilEdges(area.boundingRect());
    m_found = m_pane->labels(near, m_amounts.front() > 0);
    m_found.removeIf([&](const Pane::Label &label) { return !label.rect.intersects(near); });
    const auto columns = std::ranges::find(m_found, Pane::Label::Edge::Columns, &Pane::Label::edge);
    return columns == m_found.end() ? ViewBackdrop::Veiled() : veilOf(*columns);
}

void LabelVeils::paint(QPainter &painter, const QRegion &area)
{
    for (const Pane::Label &label : std::as_const(m_found)) {
        const auto [rect, color] = veilOf(label);
        if (color.alpha() == 0 || rect.isEmpty() || !area.intersects(withVeilEdges(rect))) {
            continue;
        }
        if (label.edge == Pane::Label::Edge::Covered) { // A highlight has round corners, and needs no soft edge beside its own.
            painter.fillRect(rect.adjusted(2, 1, -2, -1), color);
        } else if (label.edge == Pane::Label::Edge::Sharp) {
            paintTag(painter, rect, color);
        } else if (label.edge == Pane::Label::Edge::Columns) {
            paintVeilEdges(painter, rect, color);
        } else {
            paintVeil(painter, rect, color);
        }
    }
    repaintChanges(m_found, area);
}

/// Dolphin repaints an item that has changed, but its veil reaches further.
void LabelVeils::repaintChanges(const QList<Pane::Label> &labels, const QRegion &painted)
{
    const QRegion unpainted = QRegion(m_pane->viewport()->rect()) - painted;
    const auto isElsewhere = [&, near = withVeilEdges(painted.boundingRect())](const Pane::Label &label) {
        return !unpainted.isEmpty() && !label.rect.intersects(near);
    };
    const auto replaced = std::ranges::stable_partition(m_labels, isElsewhere);
    const QList<Pane::Label> before(replaced.begin(), replaced.end());
    m_labels = m_labels.first(m_labels.size() - before.size()) + labels;
    if (unpainted.isEmpty() || before == labels) {
        return;
    }
    QRect changed;
    for (const auto &[these, those] : {std::pair(&before, &labels), std::pair(&labels, &before)}) {
        for (const Pane::Label &label : *these) {
            changed |= those->contains(label) ? QRect() : withVeilEdges(label.rect);
        }
    }
    m_pane->viewport()->update(unpainted & changed);
}

}
