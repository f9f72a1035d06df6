# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# The method, for any procedure.
scenery_add_library(preview
    SOURCES bytedistance.cpp mapping.cpp patchwork.cpp preview.cpp procedure.cpp pyramid.cpp seam.cpp signature.cpp
    LINK scenery_texture_core
)
target_link_libraries(scenery_preview PRIVATE scenery_simd)

scenery_add_library(backdrop_preview
    SOURCES backdroppreview.cpp previewcache.cpp
    LINK scenery_backdrop scenery_preview scenery_support Qt6::Gui
)
