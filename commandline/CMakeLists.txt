# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(commandline
    SOURCES
        arguments.cpp
        console.cpp
        namelist.cpp
        output.cpp
        png.cpp
        program.cpp
        rangeoptions.cpp
    LINK sceneryprivate PkgConfig::Deflate Qt6::Widgets
)
