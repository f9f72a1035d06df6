# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

pkg_check_modules(Shapelib REQUIRED IMPORTED_TARGET shapelib>=1.5)

scenery_add_library(maps
    SOURCES
        csv.cpp
        csvnumbers.cpp
        fielddata.cpp
        fieldlegend.cpp
        fieldpicture.cpp
        filekind.cpp
        foldermap.cpp
        legend.cpp
        mapstyle.cpp
        regions/classes.cpp
        regions/geojson.cpp
        regions/keys.cpp
        regions/pictureregions.cpp
        regions/polygonregions.cpp
        regions/regiondata.cpp
        regions/regionmap.cpp
        regions/regions.cpp
        regions/regiontable.cpp
        regions/shapefile.cpp
        regions/shapes.cpp
        regions/variable.cpp
        scan.cpp
        shading.cpp
        squarify.cpp
        treemap.cpp
    LINK scenery_gpu PkgConfig::Shapelib
)
