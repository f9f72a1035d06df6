# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(thumbnailer
    SOURCES
        hostscheme.cpp
        backdrop/bleach.cpp
        backdrop/recipe.cpp
        backdrop/tile.cpp
        badges/badge.cpp
        folders/foldericon.cpp
        icons/coverage.cpp
        icons/fileicon.cpp
        icons/theme.cpp
        icons/typemark.cpp
        look/look.cpp
        pages/page.cpp
        thumbnail/thumbnail.cpp
    LINK scenery_grammar scenery_profile KF6::IconThemes
)
