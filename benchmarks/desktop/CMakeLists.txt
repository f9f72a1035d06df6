# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_benchmark(dolphin SOURCES dolphinbench.cpp LINK scenery_bus scenery_dolphin_testing)
scenery_add_benchmark(folders SOURCES foldersbench.cpp LINK scenery_icon_testing NEEDS sceneryfolders)
