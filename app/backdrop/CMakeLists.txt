# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_commands(backdrop COMMANDS backdrop SOURCES backdropcommand.cpp LINK scenery_folder_backdrop scenery_gpu)
