// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QList>
#include <QString>

namespace Scenery
{

/// One thing that `scenery doctor` looked at.
struct Finding {
    /// A Note is no fault, but explains something that a user may wonder at.
    enum class Verdict { Fine, Note, Problem };

    Verdict verdict = Verdict::Fine;
    QString text;
    QString remedy = {};
};

/// Looks at the plugins, the settings, the previewer lists, the service, its renderer, the store, Dolphin, Kate and the shells.
QList<Finding> examineInstallation();

}
