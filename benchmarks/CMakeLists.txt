# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(measure SOURCES measure.cpp)

add_subdirectory(backdrops)
add_subdirectory(desktop)
add_subdirectory(icons)
add_subdirectory(kio)
add_subdirectory(maps)
add_subdirectory(observer)
add_subdirectory(picker)
add_subdirectory(preview)
add_subdirectory(spectral)
add_subdirectory(textures)
