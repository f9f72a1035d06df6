// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

// jdenticon 3.3, the generator that Scenery is compared with. It runs in Node.js.

namespace Scenery::Bench
{

/// Its 128 px icons for the names.
QList<QImage> jdenticons(const QStringList &names);

/// Its median time from a name to a 128 px PNG, in ms.
double jdenticonMilliseconds(const QStringList &names);

}
