// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "commandline/arguments.h"

namespace Scenery
{

constexpr qsizetype maxNameBytes = 4096;
constexpr qsizetype maxNameListBytes = 64 << 20;
constexpr qsizetype maxNames = 1'000'000;

/// Throws UsageError if the name, at this position counted from 1, is empty or too long.
void checkName(QStringView name, qsizetype position);

/**
 * The names in a list: one a line, as people save it (any Unicode encoding, empty lines, stray spaces), or exact
 * bytes between NULs if @p nulSeparated. Throws UsageError, with the line, for a name that cannot be one.
 */
QStringList parseNameList(QByteArrayView content, bool nulSeparated);

/// --names-from and -0.
QList<QCommandLineOption> nameListOptions();

/// The list that --names-from gives.
QStringList readNameList(const Arguments &arguments);

/// The positional arguments or the list that --names-from gives: at least one name, none empty or too long.
QStringList namesFrom(const Arguments &arguments);

}
