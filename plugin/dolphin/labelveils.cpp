// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/labelveils.h"

#include <QPainter>
#include <QPixmapCache>
#include <QWidget>

namespace Scenery
{
namespace
{

constexpr int veilEdge = 10; // A veil fades out over this many pixels around its label.
constexpr int edgeRun = 128; // The length of the pieces from which its sides are laid.

/// A square veil with its edges, from which those of any size are put together.
QPixmap veilPattern(const QColor &color)
{
    const QString key = QString::asprintf("scenery-veil %x", color.rgba());
    QPixmap pattern;
    if (!QPixmapCache::find(key, &pattern)) {
        constexpr int side = edgeRun + 2 * veilEdge;
        const auto beyond = [](int at) { return std::max({veilEdge - 0.5 - at, at + 0.5 - (side - veilEdge), 0.0}); };
        QImage image(side, side, QImage::Format_ARGB32);
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                const double within = std::max(1 - std::hypot(beyond(x), beyond(y)) / veilEdge, 0.0);
                image.setPixel(x, y,
                               qRgba(color.red(), color.green(), color.blue(), qRound(color.alpha() * within * within * (3 - 2 * within))));
            }
        }
        pattern = QPixmap::fromImage(image);
        QPixmapCache::insert(key, pattern);
    }
    return pattern;
}

/// Qt would wake its threads to fill a large rectangle with a translucent color, which takes longer than laying these pieces.
void paintVeilMiddle(QPainter &painter, const QRect &rect, const QPixmap &pattern)
{
    for (int y = rect.top(); y <= rect.bottom(); y += edgeRun) {
        for (int x = rect.left(); x <= rect.right(); x += edgeRun) {
            const QRect piece = QRect(x, y, edgeRun, edgeRun) & rect;
            painter.drawPixmap(piece.topLeft(), pattern, QRect({veilEdge, veilEdge}, piece.size()));
        }
    }
}

void paintVeilEdges(QPainter &painter, const QRect &rect, const QPixmap &pattern)
{
    constexpr int far = veilEdge + edgeRun;
    const std::array<std::pair<int, int>, 2> sides = {{{rect.left() - veilEdge, 0}, {rect.right() + 1, far}}};
    const std::array<std::pair<int, int>, 2> ends = {{{rect.top() - veilEdge, 0}, {rect.bottom() + 1, far}}};
    for (const auto &[y, fromY] : ends) {
        for (const auto &[x, fromX] : sides) {
            painter.drawPixmap(x, y, pattern, fromX, fromY, veilEdge, veilEdge);
        }
        for (int x = rect.left(); x <= rect.right(); x += edgeRun) {
            painter.drawPixmap(x, y, pattern, veilEdge, fromY, std::min(edgeRun, rect.right() + 1 - x), veilEdge);
        }
    }
    for (const auto &[x, fromX] : sides) {
        for (int y = rect.top(); y <= rect.bottom(); y += edgeRun) {
            painter.drawPixmap(x, y, pattern, fromX, veilEdge, veilEdge, std::min(edgeRun, rect.bottom() + 1 - y));
        }
    }
}

QRect withVeilEdges(const QRect &rect)
{
    return rect.adjusted(-veilEdge, -veilEdge, veilEdge, veilEdge);
}

}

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
    // Above the default strength, every label gets back a ground of about that strength, which is calmer than contrast alone asks.
    const double least = m_strength > Tone::defaultStrength ? 1 - static_cast<double>(Tone::defaultStrength) / m_strength : 0;
    const auto needed = [&](Rgb ink) { return std::max(least, bleachNeeded(ink, m_hardestGround, m_viewing.background, wash)); };
    m_amounts = {least > 0 ? needed(m_viewing.text) : 0, needed(mix(m_viewing.background, m_viewing.text, Pane::dimInkShare)), 1};
    m_measuredWash = wash.amount;
}

void LabelVeils::paint(QPainter &painter, const QRegion &area, const Wash &wash)
{
    if (wash.amount != m_measuredWash) {
        measure(wash);
    }
    const QList<Pane::Label> labels = m_pane->labels(m_amounts.front() > 0);
    // Rows of the Details view can be far wider than the view.
    const QRect view = withVeilEdges(m_pane->viewport()->rect());
    for (const Pane::Label &label : labels) {
        QColor color(toPixel(m_viewing.background));
        color.setAlphaF(static_cast<float>(m_amounts[static_cast<int>(label.ink)]));
        const QRect rect = label.rect & view;
        if (color.alpha() == 0 || rect.isEmpty() || !area.intersects(withVeilEdges(rect))) {
            continue;
        }
        if (label.highlighted) { // A highlight has round corners, and needs no soft edge beside its own.
            painter.fillRect(rect.adjusted(2, 1, -2, -1), color);
        } else {
            const QPixmap pattern = veilPattern(color);
            paintVeilMiddle(painter, rect, pattern);
            paintVeilEdges(painter, rect, pattern);
        }
    }
    repaintChanges(labels, area);
}

/// Dolphin repaints an item that has changed, but its veil reaches further.
void LabelVeils::repaintChanges(const QList<Pane::Label> &labels, const QRegion &painted)
{
    const QList<Pane::Label> before = std::exchange(m_labels, labels);
    const QRegion unpainted = QRegion(m_pane->viewport()->rect()) - painted;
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
