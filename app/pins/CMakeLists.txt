# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_commands(pins COMMANDS pin reroll unpin SOURCES pincommands.cpp LINK scenery_folder_backdrop)
