# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

pkg_check_modules(Shapelib REQUIRED IMPORTED_TARGET shapelib>=1.5)

scenery_add_library(maps
    SOURCES
        csv.cpp
        csvnumbers.cpp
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

# Debian's NIfTI package has CMake files, but they name libraries and tools that it does not install there.
pkg_check_modules(NetCDF REQUIRED IMPORTED_TARGET netcdf)
find_path(NIFTI_INCLUDE_DIR nifti2_io.h PATH_SUFFIXES nifti REQUIRED)
find_library(NIFTI_LIBRARY nifti2 REQUIRED)
find_library(ZNZ_LIBRARY znz REQUIRED)

# A library of its own, so that only the Studio links the readers of scientific files.
scenery_add_library(fields
    SOURCES
        fields/basepicture.cpp
        fields/fielddata.cpp
        fields/fieldlegend.cpp
        fields/fieldpicture.cpp
        fields/fieldsampler.cpp
        fields/fieldseries.cpp
        fields/opticalflow.cpp
        fields/scales.cpp
        grids/axis.cpp
        grids/classiclength.cpp
        grids/netcdffile.cpp
        volumes/niftifile.cpp
        volumes/volumedata.cpp
        volumes/volumelegend.cpp
        volumes/volumepicture.cpp
    LINK scenery_maps PkgConfig::NetCDF ${NIFTI_LIBRARY} ${ZNZ_LIBRARY}
)
target_include_directories(scenery_fields SYSTEM PUBLIC ${NIFTI_INCLUDE_DIR})
