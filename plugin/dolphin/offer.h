// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <functional>

class QWidget;

namespace Scenery
{

/**
 * For a user who has only installed the package: a message above a view's items, which offers to switch Scenery on.
 * It comes once in a profile, takes no focus, and changes nothing unless it is accepted. Then @p switchedOn is called.
 * Only the first call in a process counts.
 */
void offerToSwitchOn(QWidget *view, const std::function<void()> &switchedOn);

}
