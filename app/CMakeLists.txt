# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(choosers
    SOURCES
        choose/backdropchooser.cpp
        choose/colorrow.cpp
        choose/iconchooser.cpp
        choose/iconpages.cpp
        choose/lookdialog.cpp
        choose/subjectpage.cpp
        choose/texturemap.cpp
    LINK scenery_widgets KF6::IconWidgets
)

scenery_add_program(scenery
    SOURCES
        main.cpp
        commands/backdropcommand.cpp
        commands/checks.cpp
        commands/choosecommand.cpp
        commands/colorcommand.cpp
        commands/configcommand.cpp
        commands/doctorcommand.cpp
        commands/explaincommand.cpp
        commands/findcommand.cpp
        commands/forgetcommand.cpp
        commands/iconcommand.cpp
        commands/iconoptions.cpp
        commands/lookcommand.cpp
        commands/operands.cpp
        commands/pincommands.cpp
        commands/pinlisting.cpp
        commands/previewcommand.cpp
        commands/sheetcommand.cpp
        commands/shellcommand.cpp
        commands/switchcommands.cpp
        commands/texturecommand.cpp
        commands/thumbnailcommand.cpp
        commands/undocommands.cpp
    LINK scenery_choosers sceneryprivate scenery_commandline scenery_gpu KF6::CoreAddons
)
qt_add_resources(scenery shellhooks PREFIX / FILES shell/hook.fish shell/hook.sh)

# The line that the settings page adds to a start-up file reads these.
set(SCHEME unknown)
foreach(hook hook.fish hook.sh)
    configure_file(shell/${hook} ${PROJECT_BINARY_DIR}/share/scenery-shell/${hook} @ONLY NO_SOURCE_PERMISSIONS)
    install(FILES ${PROJECT_BINARY_DIR}/share/scenery-shell/${hook} DESTINATION ${KDE_INSTALL_DATADIR}/scenery-shell)
endforeach()

install(TARGETS scenery ${KDE_INSTALL_TARGETS_DEFAULT_ARGS})
