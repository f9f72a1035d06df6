# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(window_testing SOURCES driver.cpp LINK scenery_testing scenery_widgets)

scenery_add_test(settingspagetest LINK scenery_activation scenery_window_testing KF6::KCMUtils NEEDS kcm_scenery)
scenery_add_test(choosetest LINK scenery_choosers scenery_window_testing NEEDS scenery)
scenery_add_test(studiotest LINK scenery_studio scenery_window_testing)
