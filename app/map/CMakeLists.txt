# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_commands(map COMMANDS map SOURCES mapcommand.cpp LINK scenery_maps scenery_texture_commands)
