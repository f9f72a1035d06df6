// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "commandline/arguments.h"
#include "thumbnailer/icons/fileicon.h"

namespace Scenery
{

/// --depth.
QCommandLineOption depthOption();
/// --look, and its value or else @p fallback.
QCommandLineOption lookOption();
int lookFrom(const Arguments &arguments, int fallback);
/// --look-from.
QCommandLineOption lookFromOption();
/// --size, --depth, --look, --look-from, --dark and --type-mark, with -o and the options of a name list.
QList<QCommandLineOption> iconOptions(int defaultSize);

/// The user's settings, with --depth, --look and --look-from in place of their own.
Settings settingsFrom(const Arguments &arguments);
IconRequest iconRequestFrom(const Arguments &arguments, int defaultSize);

}
