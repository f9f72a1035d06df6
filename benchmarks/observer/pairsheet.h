// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

namespace Scenery::Bench
{

using Pairs = QList<std::array<QImage, 2>>;

/// Saves the first 50 pairs of pictures, which are all of one size, for a look at what they share.
void savePairSheet(const Pairs &pairs, const QString &path);

}
