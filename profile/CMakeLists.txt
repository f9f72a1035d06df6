# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_shared_part(profile
    SOURCES
        activation/activation.cpp
        activation/hosts.cpp
        activation/newcomer.cpp
        activation/shellhook.cpp
        activation/switchrecord.cpp
        choices/changewatcher.cpp
        choices/choices.cpp
        choices/renamewatcher.cpp
        choices/theme.cpp
        folders/folderidentity.cpp
        folders/foldermemory.cpp
        folders/folderrecords.cpp
        folders/folderresolver.cpp
        folders/forgetting.cpp
        folders/givenicon.cpp
        folders/pinlocations.cpp
        folders/survey.cpp
        looks/iconlooks.cpp
        pins/backdroppin.cpp
        pins/changes.cpp
        pins/colortext.cpp
        pins/folderpins.cpp
        pins/glob.cpp
        pins/iconchanges.cpp
        pins/iconpin.cpp
        pins/iconpins.cpp
        pins/iconrows.cpp
        pins/iconrules.cpp
        pins/picturereader.cpp
        pins/pictures.cpp
        pins/pinfile.cpp
        pins/pinrows.cpp
        pins/renames.cpp
        pins/summary.cpp
        pins/transfer.cpp
        pins/undo.cpp
        settings/settings.cpp
        settings/settingsfile.cpp
        settings/settingtext.cpp
        store/database.cpp
        store/history.cpp
        store/rawrows.cpp
        store/repair.cpp
        store/schema.cpp
        store/store.cpp
    LINK scenery_rules scenery_textures KF6::ConfigCore KF6::CoreAddons KF6::KIOGui PkgConfig::Deflate Qt6::DBus Qt6::Sql
)
kconfig_add_kcfg_files(scenery_profile sceneryconfig.kcfgc)
install(FILES scenery.kcfg DESTINATION ${KDE_INSTALL_KCFGDIR})
