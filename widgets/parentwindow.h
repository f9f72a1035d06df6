// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <functional>

class QWidget;

// Lets a window of one process be a dialog of another's.

namespace Scenery
{

/// Calls @p use, perhaps later, with the arguments that make `scenery choose` a dialog of the widget's window. There are none
/// if there is no widget, or the compositor gives no handle.
void withParentArguments(QWidget *widget, const std::function<void(const QStringList &)> &use);

/// For a dialog that is not shown yet.
void setParentWindow(QWidget &dialog, const QString &handle);

}
