# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(choosers
    SOURCES backdropchooser.cpp iconchooser.cpp texturemap.cpp
    LINK scenery_backdrop_preview scenery_widgets
)
scenery_add_commands(choose COMMANDS choose SOURCES choosecommand.cpp LINK scenery_choosers)
