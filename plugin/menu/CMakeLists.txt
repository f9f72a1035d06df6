# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

kcoreaddons_add_plugin(scenerymenu SOURCES menuplugin.cpp INSTALL_NAMESPACE kf6/kfileitemaction)
target_link_libraries(scenerymenu PRIVATE KF6::I18n KF6::KIOWidgets)
target_compile_definitions(scenerymenu PRIVATE SCENERY_BINDIR="${KDE_INSTALL_FULL_BINDIR}")
