// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

// Stand-ins for previews of files' content. Each fits a square of so many pixels, and has a thin frame as in Dolphin.

namespace Scenery
{

QImage samplePhoto(int side);
QImage sampleCover(int side);
QImage samplePage(int side);

}
