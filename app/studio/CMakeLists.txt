# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(studio
    SOURCES
        experiment.cpp experimentpage.cpp fieldpage.cpp iconpage.cpp mappage.cpp page.cpp studiowindow.cpp
        texturedocument.cpp texturepage.cpp zoomcanvas.cpp
    LINK scenery_cli scenery_field scenery_maps scenery_widgets
)
scenery_add_commands(studio COMMANDS studio SOURCES studiocommand.cpp LINK scenery_studio)
