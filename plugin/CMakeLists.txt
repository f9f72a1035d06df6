# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

add_subdirectory(badgeengine)
add_subdirectory(dolphin)
add_subdirectory(filethumbnail)
add_subdirectory(folderthumbnail)
add_subdirectory(menu)
add_subdirectory(settings)
