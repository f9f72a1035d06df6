# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

pkg_check_modules(Gdal REQUIRED IMPORTED_TARGET gdal>=3.8)
pkg_check_modules(Seccomp REQUIRED IMPORTED_TARGET libseccomp)

scenery_add_library(maps
    SOURCES
        csv.cpp
        csvnumbers.cpp
        fileformat.cpp
        filekind.cpp
        foldermap.cpp
        geo/coast.cpp
        geo/crs.cpp
        geo/gdal.cpp
        geo/longitudes.cpp
        geo/outlines.cpp
        geo/seal.cpp
        geo/shapefiles.cpp
        geo/shapes.cpp
        legend.cpp
        mapstyle.cpp
        regions/classes.cpp
        regions/keys.cpp
        regions/pictureregions.cpp
        regions/polygonregions.cpp
        regions/projection.cpp
        regions/regiondata.cpp
        regions/regionmap.cpp
        regions/regions.cpp
        regions/regiontable.cpp
        regions/variable.cpp
        scan.cpp
        shading.cpp
        squarify.cpp
        treemap.cpp
    LINK scenery_gpu PkgConfig::Gdal PkgConfig::Seccomp
)

# Debian's NIfTI package has CMake files, but they name libraries and tools that it does not install there.
pkg_check_modules(NetCDF REQUIRED IMPORTED_TARGET netcdf)
pkg_check_modules(Hdf5 REQUIRED IMPORTED_TARGET hdf5)
find_path(UDUNITS_INCLUDE_DIR udunits2.h PATH_SUFFIXES udunits2 REQUIRED)
find_library(UDUNITS_LIBRARY udunits2 REQUIRED)
find_path(NIFTI_INCLUDE_DIR nifti2_io.h PATH_SUFFIXES nifti REQUIRED)
find_library(NIFTI_LIBRARY nifti2 REQUIRED)
find_library(ZNZ_LIBRARY znz REQUIRED)

# A library of its own, so that only the Studio links the readers of scientific files.
scenery_add_library(fields
    SOURCES
        fields/basepicture.cpp
        fields/colorscale.cpp
        fields/fielddata.cpp
        fields/fieldfiles.cpp
        fields/fieldlegend.cpp
        fields/fieldpicture.cpp
        fields/fieldsampler.cpp
        fields/fieldseries.cpp
        fields/figure.cpp
        fields/ground.cpp
        fields/opticalflow.cpp
        fields/plate.cpp
        fields/scales.cpp
        grids/axis.cpp
        grids/calendar.cpp
        grids/classiclength.cpp
        grids/geotiff.cpp
        grids/grid.cpp
        grids/hdflinks.cpp
        grids/layout.cpp
        grids/mesh.cpp
        grids/meshes.cpp
        grids/netcdffile.cpp
        grids/opennetcdf.cpp
        grids/roles.cpp
        grids/timescale.cpp
        grids/units.cpp
        volumes/niftifile.cpp
        volumes/volumedata.cpp
        volumes/volumelegend.cpp
        volumes/volumepicture.cpp
    LINK scenery_maps PkgConfig::NetCDF PkgConfig::Hdf5 ${UDUNITS_LIBRARY} ${NIFTI_LIBRARY} ${ZNZ_LIBRARY}
)
target_include_directories(scenery_fields SYSTEM PUBLIC ${NIFTI_INCLUDE_DIR} ${UDUNITS_INCLUDE_DIR})
