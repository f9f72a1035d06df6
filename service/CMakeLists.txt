# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

foreach(name Backdrops Hook Terminals)
    string(TOLOWER ${name} file)
    set_source_files_properties(org.kde.scenery.${name}1.xml PROPERTIES CLASSNAME ${name}Proxy NO_NAMESPACE ON)
    qt_add_dbus_interface(proxies org.kde.scenery.${name}1.xml ${file}proxy)
endforeach()
foreach(name Backdrops Icons Terminals)
    string(TOLOWER ${name} file)
    qt_add_dbus_adaptor(adaptors org.kde.scenery.${name}1.xml service/service.h Scenery::Service ${file}adaptor ${name}Adaptor)
endforeach()

scenery_add_shared_part(client SOURCES ${proxies} client.cpp protocol.cpp LINK scenery_thumbnailer Qt6::DBus)

scenery_add_program(sceneryd
    SOURCES
        ${adaptors}
        backdropservice.cpp
        iconservice.cpp
        main.cpp
        tilecache.cpp
        tilemaker.cpp
        calls/dispatcher.cpp
        calls/requestqueue.cpp
        terminals/shell.cpp
        terminals/terminal.cpp
        terminals/terminalservice.cpp
    LINK sceneryprivate scenery_gpu
)
install(FILES org.kde.scenery.Backdrops1.xml org.kde.scenery.Hook1.xml org.kde.scenery.Icons1.xml org.kde.scenery.Terminals1.xml
    DESTINATION ${KDE_INSTALL_DBUSINTERFACEDIR}
)
install(TARGETS sceneryd DESTINATION ${KDE_INSTALL_LIBEXECDIR})

# The build tree's activation file starts the built program, and names no systemd unit.
set(SCENERYD $<TARGET_FILE:sceneryd>)
configure_file(org.kde.scenery.service.in activation.in @ONLY)
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/share/dbus-1/services/org.kde.scenery.service INPUT ${CMAKE_CURRENT_BINARY_DIR}/activation.in)

set(SCENERYD ${KDE_INSTALL_FULL_LIBEXECDIR}/sceneryd)
# In another prefix systemd may not find the unit, so D-Bus starts the program itself.
if(SCENERY_HAS_SYSTEM_PREFIX)
    set(SCENERY_UNIT SystemdService=sceneryd.service)
endif()
configure_file(org.kde.scenery.service.in org.kde.scenery.service @ONLY)
configure_file(sceneryd.service.in sceneryd.service @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/org.kde.scenery.service DESTINATION ${KDE_INSTALL_DBUSSERVICEDIR})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/sceneryd.service DESTINATION ${SCENERY_USER_UNIT_DIR})
