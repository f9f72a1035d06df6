// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

namespace Scenery::Bench
{

/// A random sample of the different file names below /usr/bin, /usr/include and /usr/share. Relatives are left in.
QStringList realNames(int count);

struct Listing {
    std::string title;
    QStringList names;
};

/// Folders of many kinds: real ones where a machine has them, and generated ones, titled so, in the common patterns.
QList<Listing> listings();

/// With the default settings.
QList<QImage> iconsOf(const QStringList &names, int size);

}
