# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_commands(system
    COMMANDS disable doctor enable thumbnail
    SOURCES checks.cpp doctorcommand.cpp switchcommands.cpp thumbnailcommand.cpp
    LINK scenery_activation scenery_bus scenery_icons scenery_store KF6::CoreAddons
)
