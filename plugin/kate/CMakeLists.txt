# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

find_package(KF6TextEditor ${KF_MIN_VERSION})
set_package_properties(KF6TextEditor PROPERTIES TYPE OPTIONAL PURPOSE "Icons for Kate's documents")

if(KF6TextEditor_FOUND)
    scenery_add_plugin(scenerykate FOLDER kf6/ktexteditor
        SOURCES documenticons.cpp kateplugin.cpp listdecorator.cpp tabdecorator.cpp
        LINK sceneryprivate KF6::TextEditor
    )
else()
    # Other targets name it among their needs.
    add_custom_target(scenerykate)
endif()
