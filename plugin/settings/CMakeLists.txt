# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_plugin(kcm_scenery FOLDER plasma/kcms/systemsettings_qwidgets
    SOURCES choicesmodel.cpp choicestab.cpp listeditors.cpp settingsform.cpp settingsmodule.cpp
    LINK scenery_widgets KF6::KCMUtils
)
kcmutils_generate_desktop_file(kcm_scenery)
