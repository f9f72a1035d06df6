# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(place SOURCES folderkey.cpp location.cpp LINK scenery_random scenery_support)
