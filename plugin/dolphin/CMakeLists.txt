# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

kcoreaddons_add_plugin(scenerydolphin
    SOURCES backdroppainter.cpp badger.cpp hook.cpp pane.cpp previewforecast.cpp tilesource.cpp
    INSTALL_NAMESPACE kf6/overlayicon
)
target_link_libraries(scenerydolphin PRIVATE scenery_badges scenery_bus KF6::KIOGui Qt6::Widgets)
