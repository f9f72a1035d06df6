# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

file(STRINGS thumbnailer-types.txt SCENERY_TYPES REGEX "^[a-z]")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS thumbnailer-types.txt)

# Installs a file that names the command. The build tree has it too, so that tests and the demo meet what an installation has.
function(scenery_install_configured template name built_folder installed_folder)
    set(SCENERY $<TARGET_FILE:scenery>)
    configure_file(${template} ${name}.built @ONLY)
    file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/${built_folder}/${name} INPUT ${CMAKE_CURRENT_BINARY_DIR}/${name}.built)
    set(SCENERY ${KDE_INSTALL_FULL_BINDIR}/scenery)
    configure_file(${template} ${name} @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name} DESTINATION ${installed_folder})
endfunction()

scenery_install_configured(scenery.thumbnailer.in .scenery.thumbnailer share/thumbnailers ${KDE_INSTALL_DATAROOTDIR}/thumbnailers)
scenery_install_configured(session/scenery.sh.in scenery.sh etc/xdg/plasma-workspace/env ${KDE_INSTALL_CONFDIR}/plasma-workspace/env)
install(FILES session/scenery.conf DESTINATION ${SCENERY_USER_UNIT_DIR}/plasma-plasmashell.service.d)

install(FILES scenery.1 DESTINATION ${KDE_INSTALL_MANDIR}/man1)
if(SCENERY_STUDIO)
    install(FILES scenery-studio.1 DESTINATION ${KDE_INSTALL_MANDIR}/man1)
endif()
install(FILES sceneryd.8 DESTINATION ${KDE_INSTALL_MANDIR}/man8)
install(FILES completions/scenery.bash DESTINATION ${KDE_INSTALL_DATAROOTDIR}/bash-completion/completions RENAME scenery)
install(FILES completions/scenery.fish DESTINATION ${KDE_INSTALL_DATAROOTDIR}/fish/vendor_completions.d)
install(FILES completions/_scenery DESTINATION ${KDE_INSTALL_ZSHAUTOCOMPLETEDIR})
