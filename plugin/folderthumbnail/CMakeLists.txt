# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

kcoreaddons_add_plugin(sceneryfolders SOURCES foldercreator.cpp INSTALL_NAMESPACE kf6/thumbcreator)
target_link_libraries(sceneryfolders PRIVATE scenery_folder_icons KF6::KIOGui)
