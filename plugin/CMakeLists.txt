# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_plugin(sceneryfiles FOLDER kf6/thumbcreator SOURCES filethumbnail/filecreator.cpp LINK sceneryprivate)
scenery_add_plugin(sceneryfolders FOLDER kf6/thumbcreator SOURCES folderthumbnail/foldercreator.cpp LINK sceneryprivate)
scenery_add_plugin(scenerybadge FOLDER iconengines SOURCES badgeengine/badgeengine.cpp LINK sceneryprivate)
scenery_add_plugin(scenerytab FOLDER iconengines SOURCES tabicon/tabiconengine.cpp LINK Qt6::Gui)

scenery_add_plugin(scenerydolphin FOLDER kf6/overlayicon
    SOURCES
        dolphin/backdroppainter.cpp
        dolphin/badgeprovider.cpp
        dolphin/hook.cpp
        dolphin/itemrefresher.cpp
        dolphin/itemwidget.cpp
        dolphin/labelveils.cpp
        dolphin/pane.cpp
        dolphin/placefacts.cpp
        dolphin/previewforecast.cpp
        dolphin/tilesource.cpp
        items/itemdress.cpp
        items/itemdresser.cpp
        items/itemorders.cpp
        items/itempictures.cpp
        offer/offer.cpp
        signs/crumbsigns.cpp
        signs/historysigns.cpp
        signs/iconfinder.cpp
        signs/placesigns.cpp
        signs/signpart.cpp
        signs/signs.cpp
        signs/signsource.cpp
        signs/tabsigns.cpp
        signs/treesigns.cpp
    LINK sceneryprivate KF6::KIOFileWidgets KF6::WidgetsAddons Qt6::Widgets ${CMAKE_DL_LIBS}
)

scenery_add_plugin(scenerymenu FOLDER kf6/kfileitemaction SOURCES menu/menuplugin.cpp LINK sceneryprivate KF6::KIOWidgets)

# KCMUtils looks for the page's metadata beside the CMake file.
add_subdirectory(settings)
add_subdirectory(kate)
