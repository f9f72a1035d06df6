// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

namespace Scenery
{

/// The name of the icon that KDE gives the folder at this path, as it does Home, Downloads and the temporary folder. Empty for
/// any other folder. It does not look at the folder. Thread-safe.
QString standardIconOf(const QString &path);

}
