# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(random SOURCES random.cpp LINK PkgConfig::XXHash)

add_subdirectory(name)
add_subdirectory(place)
