# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

kcoreaddons_add_plugin(scenerybadge SOURCES badgeengine.cpp INSTALL_NAMESPACE iconengines)
target_link_libraries(scenerybadge PRIVATE scenery_badges scenery_icons)
