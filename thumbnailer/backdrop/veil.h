// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QColor>
#include <QRect>

class QPainter;

namespace Scenery
{

/// Lays a translucent color over the backdrop behind a label, and fades it out around that. It is for the GUI's thread.
void paintVeil(QPainter &painter, const QRect &rect, const QColor &color);
/// Its two parts: the rectangle, and what is around it.
void paintVeilMiddle(QPainter &painter, const QRect &rect, const QColor &color);
void paintVeilEdges(QPainter &painter, const QRect &rect, const QColor &color);

/// A veil with a sharp, round edge, as a paper tag has.
void paintTag(QPainter &painter, const QRect &rect, const QColor &color);

/// All that these paint for this rectangle.
QRect withVeilEdges(const QRect &rect);

}
