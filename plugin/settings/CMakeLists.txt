# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

add_subdirectory(widgets)

kcoreaddons_add_plugin(kcm_scenery
    SOURCES listeditors.cpp settingsform.cpp settingsmodule.cpp
    INSTALL_NAMESPACE plasma/kcms/systemsettings_qwidgets
)
target_link_libraries(kcm_scenery PRIVATE scenery_activation scenery_widgets KF6::KCMUtils)
kcmutils_generate_desktop_file(kcm_scenery)
