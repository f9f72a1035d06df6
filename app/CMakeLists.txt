# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(cli
    SOURCES arguments.cpp console.cpp namelist.cpp output.cpp png.cpp
    LINK scenery_support Qt6::Gui PkgConfig::Deflate
)

add_subdirectory(backdrop)
add_subdirectory(choose)
add_subdirectory(config)
add_subdirectory(field)
add_subdirectory(icons)
add_subdirectory(map)
add_subdirectory(pins)
add_subdirectory(preview)
add_subdirectory(studio)
add_subdirectory(system)
add_subdirectory(texture)

get_property(commands GLOBAL PROPERTY SCENERY_COMMANDS)
get_property(command_libraries GLOBAL PROPERTY SCENERY_COMMAND_LIBRARIES)
list(SORT commands)
list(TRANSFORM commands REPLACE "(.+)" "SCENERY_COMMAND(\\1)\n")
string(JOIN "" commands ${commands})
file(CONFIGURE OUTPUT commands.inc CONTENT "${commands}")

add_executable(scenery main.cpp)
target_compile_definitions(scenery PRIVATE SCENERY_VERSION="${PROJECT_VERSION}")
target_link_libraries(scenery PRIVATE scenery_cli ${command_libraries} Qt6::Widgets)
install(TARGETS scenery ${KDE_INSTALL_TARGETS_DEFAULT_ARGS})
