# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(icon_testing SOURCES pictures.cpp previews.cpp LINK scenery_color scenery_testing KF6::KIOGui)

scenery_add_test(nametest LINK scenery_name)
scenery_add_test(grammartest LINK scenery_grammar)
scenery_add_test(fileicontest LINK scenery_icons scenery_icon_testing)
scenery_add_test(iconcommandtest LINK scenery_icons NEEDS scenery)
scenery_add_test(filethumbnailtest LINK scenery_icon_testing NEEDS scenery sceneryfiles)
