// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

// The commands' ways to show and carry all choices at once. The file "-" is standard output or input.

namespace Scenery
{

void listPins();
void exportTo(const QString &file, const QByteArray &content);
void importFrom(const QString &file);

}
