// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "service/backdropservice.h"
#include "service/iconservice.h"
#include "service/terminals/terminalservice.h"

namespace Scenery
{

/// The object that sceneryd puts on the bus. Its adaptors are generated from the installed XML, and call the methods that it inherits.
class Service : public Dispatcher, public BackdropService, public IconService, public TerminalService
{
public:
    Service(std::chrono::seconds idleTime, TileMaker &maker)
        : Dispatcher(idleTime)
        , BackdropService(this, maker)
        , IconService(this)
        , TerminalService(this)
    {
    }
};

}
