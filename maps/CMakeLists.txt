# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(csv SOURCES csv.cpp csvnumbers.cpp LINK scenery_support)

scenery_add_library(maps
    SOURCES
        filekind.cpp foldermap.cpp legend.cpp mapstyle.cpp regionmap.cpp regions.cpp regiontable.cpp
        scan.cpp shading.cpp squarify.cpp treemap.cpp
    LINK scenery_csv scenery_gabor scenery_spectral Qt6::Gui
)
