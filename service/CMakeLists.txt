# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_shared_part(client SOURCES client.cpp protocol.cpp LINK scenery_thumbnailer Qt6::DBus)

scenery_add_program(sceneryd
    SOURCES
        backdropservice.cpp
        iconservice.cpp
        main.cpp
        tilecache.cpp
        tilemaker.cpp
        desk/frontdesk.cpp
        desk/lane.cpp
        terminals/shell.cpp
        terminals/terminal.cpp
        terminals/terminalservice.cpp
    LINK sceneryprivate scenery_gpu
)
install(FILES org.kde.scenery.Backdrops1.xml org.kde.scenery.Icons1.xml org.kde.scenery.Terminals1.xml
    DESTINATION ${KDE_INSTALL_DBUSINTERFACEDIR}
)
install(TARGETS sceneryd DESTINATION ${KDE_INSTALL_LIBEXECDIR})

# The build tree's activation file starts the built program, and names no systemd unit.
set(SCENERYD $<TARGET_FILE:sceneryd>)
configure_file(org.kde.scenery.service.in activation.in @ONLY)
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/share/dbus-1/services/org.kde.scenery.service INPUT ${CMAKE_CURRENT_BINARY_DIR}/activation.in)

set(SCENERYD ${KDE_INSTALL_FULL_LIBEXECDIR}/sceneryd)
set(SCENERY_UNIT SystemdService=sceneryd.service)
configure_file(org.kde.scenery.service.in org.kde.scenery.service @ONLY)
configure_file(sceneryd.service.in sceneryd.service @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/org.kde.scenery.service DESTINATION ${KDE_INSTALL_DBUSSERVICEDIR})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/sceneryd.service DESTINATION ${KDE_INSTALL_SYSTEMDUSERUNITDIR})
