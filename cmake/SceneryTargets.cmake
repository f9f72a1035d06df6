# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# scenery_add_library(<name> [MOC] SOURCES ... LINK ...) makes the static library scenery_<name>.
# MOC is for a library with Q_OBJECT classes.
function(scenery_add_library name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "MOC" "" "SOURCES;LINK")
    add_library(scenery_${name} STATIC ${ARG_SOURCES})
    target_link_libraries(scenery_${name} PUBLIC ${ARG_LINK})
    set_target_properties(scenery_${name} PROPERTIES AUTOMOC ${ARG_MOC})
endfunction()

# scenery_add_commands(<group> COMMANDS ... SOURCES ... LINK ...) adds subcommands to `scenery`.
# For each command <name>, the sources define Scenery::<name>Command(), which app/command.h describes.
function(scenery_add_commands group)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "COMMANDS;SOURCES;LINK")
    scenery_add_library(${group}_commands SOURCES ${ARG_SOURCES} LINK scenery_cli ${ARG_LINK})
    set_property(GLOBAL APPEND PROPERTY SCENERY_COMMANDS ${ARG_COMMANDS})
    set_property(GLOBAL APPEND PROPERTY SCENERY_COMMAND_LIBRARIES scenery_${group}_commands)
endfunction()

# scenery_add_test(<name> [SOURCES ...] LINK ... [NEEDS <targets that it runs>]) makes a Qt Test from <name>.cpp.
function(scenery_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LINK;NEEDS")
    ecm_add_test(${name}.cpp ${ARG_SOURCES} TEST_NAME ${name} LINK_LIBRARIES scenery_testing ${ARG_LINK})
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    if(ARG_NEEDS)
        add_dependencies(${name} ${ARG_NEEDS})
    endif()
endfunction()

# scenery_add_benchmark(<name> SOURCES ... LINK ... [NEEDS ...]) makes bench-<name>, which `./run bench` runs.
function(scenery_add_benchmark name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LINK;NEEDS")
    add_executable(bench-${name} ${ARG_SOURCES})
    target_link_libraries(bench-${name} PRIVATE scenery_measure ${ARG_LINK})
    if(ARG_NEEDS)
        add_dependencies(bench-${name} ${ARG_NEEDS})
    endif()
endfunction()

# Makes the target `product` depend on the programs and plugins that are defined so far in and below <folder>.
function(scenery_add_product_dependencies folder)
    get_property(targets DIRECTORY ${folder} PROPERTY BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets)
        get_target_property(type ${target} TYPE)
        if(type MATCHES "EXECUTABLE|MODULE_LIBRARY")
            add_dependencies(product ${target})
        endif()
    endforeach()
    get_property(subfolders DIRECTORY ${folder} PROPERTY SUBDIRECTORIES)
    foreach(subfolder IN LISTS subfolders)
        scenery_add_product_dependencies(${subfolder})
    endforeach()
endfunction()
