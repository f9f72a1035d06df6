# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(settings
    SOURCES settings.cpp settingsfile.cpp settingtext.cpp
    LINK scenery_support KF6::ConfigCore
)
kconfig_add_kcfg_files(scenery_settings sceneryconfig.kcfgc)
install(FILES scenery.kcfg DESTINATION ${KDE_INSTALL_KCFGDIR})
