# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

kcoreaddons_add_plugin(sceneryfiles SOURCES filecreator.cpp INSTALL_NAMESPACE kf6/thumbcreator)
target_link_libraries(sceneryfiles PRIVATE scenery_icons scenery_store KF6::KIOGui)
