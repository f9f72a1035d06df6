// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <functional>

class QObject;

namespace Scenery
{

/// Has the thread of @p receiver call @p work later, unless the receiver is gone by then. Any thread may call this.
void postTo(QObject *receiver, std::function<void()> work);

}
