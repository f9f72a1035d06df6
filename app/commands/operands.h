// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "commandline/arguments.h"
#include "identity/place/location.h"
#include "profile/pins/iconpin.h"

// What the commands for choices share: an action, and then names or folders.

namespace Scenery
{

/// The first argument, which must be one of these.
QString actionOf(const Arguments &arguments, const QStringList &actions);

/// Throws UsageError if one of the options is given.
void refuseOptions(const Arguments &arguments, const QStringList &options, const QString &context);

/// --pattern, --versions, --names-from and -0.
QList<QCommandLineOption> operandOptions();
/// Throws UsageError if one is given for another action than "icon".
IconScope scopeOf(const Arguments &arguments);

/// The arguments after the first @p skipped, or the list that --names-from gives. Of a path, a name is the last part.
QStringList operandsOf(const Arguments &arguments, int skipped = 1);
QStringList namesOf(const Arguments &arguments, IconScope scope);
QList<Location> foldersOf(const Arguments &arguments, int skipped = 1);

}
