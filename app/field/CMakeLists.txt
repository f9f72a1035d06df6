# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(field SOURCES fielddata.cpp fieldlegend.cpp fieldpicture.cpp LINK scenery_csv scenery_gpu Qt6::Gui)
scenery_add_commands(field COMMANDS field SOURCES fieldcommand.cpp LINK scenery_field)
