# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_shared_part(profile
    SOURCES
        activation/activation.cpp
        activation/hosts.cpp
        activation/newcomer.cpp
        choices/changewatcher.cpp
        choices/choices.cpp
        choices/theme.cpp
        settings/settings.cpp
        settings/settingsfile.cpp
        settings/settingtext.cpp
        store/backdroppin.cpp
        store/database.cpp
        store/folderidentity.cpp
        store/foldermemory.cpp
        store/folderpins.cpp
        store/folderrecords.cpp
        store/iconpins.cpp
        store/pictures.cpp
        store/pinfile.cpp
        store/pinrows.cpp
    LINK scenery_textures KF6::ConfigCore KF6::KIOGui Qt6::Sql
)
kconfig_add_kcfg_files(scenery_profile sceneryconfig.kcfgc)
install(FILES scenery.kcfg DESTINATION ${KDE_INSTALL_KCFGDIR})
