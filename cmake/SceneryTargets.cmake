# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# Parsing Qt's headers is about four fifths of a file's time in the compiler. So they are precompiled once, and the sources
# of one folder are compiled as one unit. The lint compiles each file alone, which shows missing includes of our own.
function(scenery_use_precompiled_headers target)
    if(SCENERY_FAST_BUILD)
        target_precompile_headers(${target} REUSE_FROM scenery_headers)
    endif()
endfunction()

function(scenery_speed_up target)
    scenery_use_precompiled_headers(${target})
    if(SCENERY_FAST_BUILD AND SCENERY_UNITY_BUILD)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endif()
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        if(source MATCHES "\\.cpp$" AND NOT IS_ABSOLUTE ${source})
            get_filename_component(folder ${source} DIRECTORY)
            string(MAKE_C_IDENTIFIER "in/${folder}" group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        endif()
    endforeach()
endfunction()

# scenery_add_library(<name> [NO_QT] SOURCES ... LINK ...) makes the static library scenery_<name>.
# NO_QT is for code that hardly uses Qt, and would only be slowed by its headers.
function(scenery_add_library name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "NO_QT" "" "SOURCES;LINK")
    add_library(scenery_${name} STATIC ${ARG_SOURCES})
    target_link_libraries(scenery_${name} PUBLIC ${ARG_LINK})
    if(NOT ARG_NO_QT)
        scenery_speed_up(scenery_${name})
    endif()
endfunction()

# scenery_add_shared_part(<name> [NO_QT] SOURCES ... LINK ...) makes the objects scenery_<name>, which go into sceneryprivate.
# That is the one library that every program and plugin loads, so that a process holds one copy of each cache and lock.
function(scenery_add_shared_part name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "NO_QT" "" "SOURCES;LINK")
    add_library(scenery_${name} OBJECT ${ARG_SOURCES})
    target_link_libraries(scenery_${name} PUBLIC ${ARG_LINK})
    target_link_libraries(sceneryprivate PUBLIC scenery_${name})
    if(NOT ARG_NO_QT)
        scenery_speed_up(scenery_${name})
    endif()
endfunction()

# scenery_add_program(<name> SOURCES ... LINK ...) makes a program of the product.
function(scenery_add_program name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LINK")
    add_executable(${name} ${ARG_SOURCES})
    target_link_libraries(${name} PRIVATE ${ARG_LINK})
    scenery_speed_up(${name})
endfunction()

# scenery_add_plugin(<name> FOLDER <below Qt's plugin folder> SOURCES ... LINK ...) makes and installs a plugin.
function(scenery_add_plugin name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "FOLDER" "SOURCES;LINK")
    kcoreaddons_add_plugin(${name} SOURCES ${ARG_SOURCES} INSTALL_NAMESPACE ${ARG_FOLDER})
    target_link_libraries(${name} PRIVATE ${ARG_LINK})
    scenery_speed_up(${name})
endfunction()
