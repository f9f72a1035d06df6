# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_shared_part(identity
    SOURCES
        random.cpp
        name/nameidentity.cpp
        name/numbering.cpp
        name/vocabulary.cpp
        name/words.cpp
        place/folderkey.cpp
        place/foldersearch.cpp
        place/location.cpp
        place/mounts.cpp
    LINK scenery_support PkgConfig::XXHash
)
