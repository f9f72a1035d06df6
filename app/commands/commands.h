// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "commandline/command.h"

namespace Scenery
{

Command backdropCommand();
Command chooseCommand();
Command colorCommand();
Command configCommand();
Command disableCommand();
Command doctorCommand();
Command enableCommand();
Command excludeCommand();
Command explainCommand();
Command exportCommand();
Command findCommand();
Command forgetCommand();
Command iconCommand();
Command importCommand();
Command lookCommand();
Command pinCommand();
Command previewCommand();
Command rerollCommand();
Command sheetCommand();
Command shellCommand();
Command textureCommand();
Command thumbnailCommand();
Command undoCommand();
Command unpinCommand();

}
