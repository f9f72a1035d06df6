# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

include(ECMInstallIcons)

install(FILES org.kde.scenery.metainfo.xml DESTINATION ${KDE_INSTALL_METAINFODIR})
install(FILES org.kde.scenery.chooser.desktop DESTINATION ${KDE_INSTALL_APPDIR})
if(SCENERY_STUDIO)
    install(FILES org.kde.scenery.desktop DESTINATION ${KDE_INSTALL_APPDIR})
endif()
ecm_install_icons(ICONS sc-apps-org.kde.scenery.svg DESTINATION ${KDE_INSTALL_ICONDIR})
# For the demo.
configure_file(sc-apps-org.kde.scenery.svg ${PROJECT_BINARY_DIR}/share/icons/hicolor/scalable/apps/org.kde.scenery.svg COPYONLY)
configure_file(org.kde.scenery.chooser.desktop ${PROJECT_BINARY_DIR}/share/applications/org.kde.scenery.chooser.desktop COPYONLY)
