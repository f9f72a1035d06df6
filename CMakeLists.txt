# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

cmake_minimum_required(VERSION 3.25)
project(scenery VERSION 0.3.0 LANGUAGES CXX)

set(QT_MIN_VERSION 6.8)
set(KF_MIN_VERSION 6.13)

find_package(ECM ${KF_MIN_VERSION} REQUIRED NO_MODULE)
list(APPEND CMAKE_MODULE_PATH ${ECM_MODULE_PATH} ${PROJECT_SOURCE_DIR}/cmake)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(QT_MAJOR_VERSION 6)
set(KDE_COMPILERSETTINGS_LEVEL 6.13)

include(KDEInstallDirs6)
include(KDECMakeSettings)
include(KDECompilerSettings NO_POLICY_SCOPE)
include(ECMQtDeclareLoggingCategory)
include(ECMSetupVersion)
include(FeatureSummary)
include(SceneryTargets)

option(SCENERY_WERROR "Treat compiler warnings as errors" OFF)
option(SCENERY_FAST_BUILD "Precompile Qt's headers, and compile each folder as one unit" ON)
option(SCENERY_UNITY_BUILD "With SCENERY_FAST_BUILD, compile each folder as one unit" ON)
option(SCENERY_STUDIO "Build the Studio, which needs libraries for maps, fields and volumes" ON)
option(SCENERY_BENCHMARKS "Build the benchmarks" OFF)
option(SCENERY_FUZZERS "Build the libFuzzer targets, which need clang" OFF)
set(SCENERY_SANITIZERS "" CACHE STRING "What to pass to -fsanitize")

find_package(Qt6 ${QT_MIN_VERSION} REQUIRED COMPONENTS Core DBus Gui Sql Widgets)
find_package(KF6 ${KF_MIN_VERSION} REQUIRED COMPONENTS Config CoreAddons GuiAddons I18n IconThemes KCMUtils KIO WidgetsAddons WindowSystem)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Cairo REQUIRED IMPORTED_TARGET cairo cairo-svg)
pkg_check_modules(Deflate REQUIRED IMPORTED_TARGET libdeflate)
pkg_check_modules(Epoxy REQUIRED IMPORTED_TARGET epoxy)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
find_library(FFTW_THREADS_LIBRARY fftw3f_threads HINTS ${FFTW_LIBRARY_DIRS} REQUIRED)
pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(XXHash REQUIRED IMPORTED_TARGET libxxhash)
pkg_check_modules(Yaml REQUIRED IMPORTED_TARGET yaml-0.1)

kde_enable_exceptions()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${SCENERY_WERROR})
# A name gives the same picture on every machine, so the compiler may not fuse a multiplication with an addition.
add_compile_options(-ffp-contract=off)
if(SCENERY_SANITIZERS)
    add_compile_options(-fsanitize=${SCENERY_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer -O1 -g1)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${SCENERY_SANITIZERS})
    if(CMAKE_CXX_COMPILER_ID STREQUAL Clang) # It puts the sanitizers' runtime into programs alone.
        string(REPLACE -Wl,--no-undefined "" CMAKE_SHARED_LINKER_FLAGS "${CMAKE_SHARED_LINKER_FLAGS}")
        string(REPLACE -Wl,--no-undefined "" CMAKE_MODULE_LINKER_FLAGS "${CMAKE_MODULE_LINKER_FLAGS}")
    endif()
    # Instrumented code sets off false warnings.
    set(CMAKE_COMPILE_WARNING_AS_ERROR OFF)
endif()
add_compile_definitions(TRANSLATION_DOMAIN="scenery")
include_directories(${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
# Precompiled headers serve only code that is compiled as they were, and CMake would give programs -fPIE.
set(CMAKE_CXX_COMPILE_OPTIONS_PIE ${CMAKE_CXX_COMPILE_OPTIONS_PIC})

ecm_setup_version(PROJECT VARIABLE_PREFIX SCENERY VERSION_HEADER support/version.h)
file(CONFIGURE OUTPUT support/installpaths.h CONTENT "#define SCENERY_BINDIR \"@KDE_INSTALL_FULL_BINDIR@\"\n" @ONLY)

# The private library has no installed headers and no stable interface. So it exports all that it has, and its name holds the
# whole version: a Dolphin that runs through an upgrade then loads new plugins with their own library. It is never unloaded,
# since a thread may hang in it.
set(CMAKE_CXX_VISIBILITY_PRESET default)
add_compile_options(-fno-semantic-interposition)
set(SCENERY_PRIVATE_LIBDIR ${KDE_INSTALL_FULL_LIBDIR}/scenery)
list(APPEND CMAKE_INSTALL_RPATH ${SCENERY_PRIVATE_LIBDIR})
add_library(sceneryprivate SHARED)
set_target_properties(sceneryprivate PROPERTIES VERSION ${PROJECT_VERSION} AUTOMOC OFF)
target_link_options(sceneryprivate PRIVATE LINKER:-Bsymbolic-functions LINKER:-z,nodelete)
install(TARGETS sceneryprivate LIBRARY DESTINATION ${KDE_INSTALL_LIBDIR}/scenery NAMELINK_SKIP)

# systemd looks for a user's units in lib/ only below the system's prefixes. Below ~/.local it looks in share/.
if(CMAKE_INSTALL_PREFIX MATCHES "^/usr(/local)?/?$")
    set(SCENERY_HAS_SYSTEM_PREFIX ON)
    set(SCENERY_USER_UNIT_DIR ${KDE_INSTALL_SYSTEMDUSERUNITDIR})
else()
    set(SCENERY_USER_UNIT_DIR ${KDE_INSTALL_DATAROOTDIR}/systemd/user)
endif()

# In the order of docs/architecture.md, from the bottom up.
add_subdirectory(support)
add_subdirectory(identity)
add_subdirectory(color)
add_subdirectory(textures)
add_subdirectory(grammar)
add_subdirectory(profile)
add_subdirectory(thumbnailer)
add_subdirectory(service)
add_subdirectory(hosting)
add_subdirectory(widgets)
add_subdirectory(commandline)
add_subdirectory(plugin)
add_subdirectory(app)
if(SCENERY_STUDIO)
    add_subdirectory(maps)
    add_subdirectory(studio)
endif()
add_subdirectory(metainfo)
add_subdirectory(packaging)

ki18n_install(po)

# What Dolphin shows, and then all that users run.
add_custom_target(desktop)
add_dependencies(desktop scenery sceneryd scenerybadge scenerydolphin sceneryfiles sceneryfolders sceneryloader scenerymenu sceneryviews)
add_custom_target(product)
add_dependencies(product desktop kcm_scenery scenerykate scenerytab)
if(SCENERY_STUDIO)
    add_dependencies(product scenery-studio)
endif()

# The tests and the benchmarks cover the Studio too.
if(SCENERY_STUDIO AND (BUILD_TESTING OR SCENERY_BENCHMARKS))
    find_package(Qt6 ${QT_MIN_VERSION} REQUIRED COMPONENTS Test)
    add_subdirectory(tests)
endif()
if(SCENERY_STUDIO AND SCENERY_BENCHMARKS)
    add_subdirectory(benchmarks)
endif()

feature_summary(WHAT REQUIRED_PACKAGES_NOT_FOUND FATAL_ON_MISSING_REQUIRED_PACKAGES)
