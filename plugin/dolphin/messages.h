// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

class KMessageWidget;
class QWidget;

// Scenery's messages above the items of a Dolphin view.

namespace Scenery
{

/// It takes the place of an earlier one with this object name, and deletes itself when it is closed. Null if the view has no room.
KMessageWidget *showMessage(QWidget *view, const char *name, const QString &text);

/// Tells of a change that the user has made, and offers to undo it.
KMessageWidget *showChange(QWidget *view, const QString &title, qint64 id);

}
