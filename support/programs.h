// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStringList>

#include <functional>

namespace Scenery
{

/// The path of one of Scenery's programs. Empty if it is not installed.
QString findProgram(const QString &name);

/// Runs the `scenery` command, and later tells @p ended what went wrong, or nothing. It goes on if its caller is gone.
void runScenery(const QStringList &arguments, const std::function<void(const QString &problem)> &ended, const QByteArray &input = {});

/// The same with names or paths after the @p arguments, of which there may be more than a command line holds.
void runSceneryOn(const QStringList &arguments, const QStringList &operands, const std::function<void(const QString &problem)> &ended);
/// For a window, which stays when the host closes. It returns what went wrong, or nothing.
QString launchScenery(const QStringList &arguments);

}
