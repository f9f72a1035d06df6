# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(store MOC
    SOURCES changewatcher.cpp database.cpp folderidentity.cpp iconpins.cpp backdroppin.cpp folderpins.cpp pictures.cpp pinfile.cpp
    LINK scenery_place scenery_settings Qt6::Gui Qt6::Sql
)
