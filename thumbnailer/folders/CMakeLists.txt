# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(folder_icons SOURCES foldericon.cpp LINK scenery_folder_backdrop scenery_icons)
