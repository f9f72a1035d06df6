// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QPolygonF>

namespace Scenery
{

/// The lines and outlines of a geographic file, in degrees. Throws Error.
QList<QPolygonF> readCoast(const QString &path);

}
