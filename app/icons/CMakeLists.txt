# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_commands(icon
    COMMANDS explain icon sheet
    SOURCES explaincommand.cpp iconcommand.cpp iconoptions.cpp sheetcommand.cpp
    LINK scenery_icons scenery_store
)
