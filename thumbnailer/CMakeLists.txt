# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_shared_part(thumbnailer
    SOURCES
        hostscheme.cpp
        backdrop/bleach.cpp
        backdrop/recipe.cpp
        backdrop/tile.cpp
        backdrop/veil.cpp
        colors/placecolors.cpp
        folders/album.cpp
        folders/binding.cpp
        folders/foldericon.cpp
        folders/foldersign.cpp
        folders/standardfolders.cpp
        icons/coverage.cpp
        icons/fileicon.cpp
        icons/iconnames.cpp
        icons/iconsource.cpp
        icons/iconwords.cpp
        icons/ownicon.cpp
        icons/typemark.cpp
        look/look.cpp
        pages/page.cpp
        thumbnail/thumbnail.cpp
    LINK scenery_profile KF6::IconThemes
)
