// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QUrl>

class QWidget;

namespace Scenery
{

/**
 * For a user who has just met Scenery: a message above the items of a view, which says what has changed, and offers to keep it, to
 * customize it on this @p folder, or to turn it off. It comes once in a profile and takes no focus. Closing it keeps Scenery.
 */
void welcome(QWidget *view, const std::function<QUrl()> &folder);

}
