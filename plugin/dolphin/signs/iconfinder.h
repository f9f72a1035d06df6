// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QRect>

#include <functional>

class QPainter;

namespace Scenery
{

/**
 * Where @p paint would put a row's icon: the last square pixmap. Empty if there is none. Nothing is drawn.
 * Watching a row being painted spares us a copy of its layout, which differs by version, style and language.
 */
QRect findPaintedIcon(const std::function<void(QPainter &)> &paint);

}
