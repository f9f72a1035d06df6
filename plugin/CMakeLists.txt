# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_plugin(sceneryfiles FOLDER kf6/thumbcreator SOURCES filethumbnail/filecreator.cpp LINK sceneryprivate)
scenery_add_plugin(sceneryfolders FOLDER kf6/thumbcreator SOURCES folderthumbnail/foldercreator.cpp LINK sceneryprivate)
scenery_add_plugin(scenerybadge FOLDER iconengines SOURCES iconengine/iconengine.cpp LINK sceneryprivate)
scenery_add_plugin(scenerytab FOLDER iconengines SOURCES tabicon/tabiconengine.cpp LINK Qt6::Gui)

qt_add_dbus_adaptor(hook_adaptor ../service/org.kde.scenery.Hook1.xml service/protocol.h "" hookadaptor HookAdaptor)
scenery_add_plugin(scenerydolphin FOLDER kf6/overlayicon
    SOURCES
        ${hook_adaptor}
        dolphin/hook.cpp
        dolphin/messages.cpp
        dolphin/welcome.cpp
        dolphin/backdrop/backdroppainter.cpp
        dolphin/backdrop/labelveils.cpp
        dolphin/internals/generation2412.cpp
        dolphin/internals/generation2612.cpp
        dolphin/internals/itemwidget.cpp
        dolphin/internals/pane.cpp
        dolphin/items/itemdecorator.cpp
        dolphin/items/itemprefetcher.cpp
        dolphin/items/listerdecorator.cpp
        dolphin/items/paneldecorator.cpp
        dolphin/signs/crumbsigns.cpp
        dolphin/signs/historysigns.cpp
        dolphin/signs/iconfinder.cpp
        dolphin/signs/placesigns.cpp
        dolphin/signs/signpart.cpp
        dolphin/signs/signs.cpp
        dolphin/signs/tabsigns.cpp
        dolphin/signs/treesigns.cpp
    LINK scenery_widgets KF6::GuiAddons KF6::KIOFileWidgets ${CMAKE_DL_LIBS}
)

scenery_add_plugin(scenerymenu FOLDER kf6/kfileitemaction
    SOURCES menu/choicesmenu.cpp menu/menuplugin.cpp menu/selection.cpp
    LINK scenery_widgets KF6::KIOWidgets
)

# Every Qt program of a session may load the first of these, so it links nothing but Qt. It loads the second when that is needed.
scenery_add_plugin(sceneryloader FOLDER generic SOURCES loader/loader.cpp LINK Qt6::Gui ${CMAKE_DL_LIBS})
file(GENERATE OUTPUT loader/qtpath.h CONTENT "#define SCENERY_QT_CORE_FOLDER \"$<TARGET_FILE_DIR:Qt6::Core>\"\n")
scenery_add_plugin(sceneryviews FOLDER sceneryhosts
    SOURCES views/dialogbackdrop.cpp views/dialogview.cpp views/folderview.cpp views/modeldecorator.cpp views/viewsplugin.cpp
    LINK sceneryprivate KF6::GuiAddons KF6::KIOFileWidgets
)

# KCMUtils looks for the page's metadata beside the CMake file.
add_subdirectory(settings)
add_subdirectory(kate)
