# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# jdenticon is fetched when a benchmark first needs it, so that building never uses the network.
scenery_add_library(icon_bench SOURCES jdenticon.cpp listings.cpp LINK scenery_icons scenery_testing)

scenery_add_benchmark(icons SOURCES speed.cpp LINK scenery_icon_bench scenery_cli)
scenery_add_benchmark(recognition SOURCES recognition.cpp LINK scenery_icon_bench scenery_observer)
scenery_add_benchmark(families SOURCES families.cpp LINK scenery_icon_bench scenery_observer scenery_icon_testing)
