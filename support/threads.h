// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QList>
#include <QString>

#include <functional>

class QObject;
class QThread;

namespace Scenery
{

/// Has the thread of @p receiver call @p work later, unless the receiver is gone by then. Any thread may call this.
void postTo(QObject *receiver, std::function<void()> work);

/// The object name of the threads that Scenery starts in a host.
constexpr QLatin1StringView ownThreadName("scenery");

/// Waits for threads that were asked to end, until half a second passes in which the process does no work and waits for no
/// core. So a slow or starved thread is waited for, and one that hangs in a mount is not. It deletes those that have ended.
void waitForThreads(const QList<QThread *> &threads);

}
