# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(widgets
    SOURCES
        canvas.cpp
        controls.cpp
        lookchooser.cpp
        parentwindow.cpp
        samplecontent.cpp
        samplefolder.cpp
        worker.cpp
    LINK sceneryprivate KF6::WidgetsAddons KF6::WindowSystem Qt6::Widgets
)
