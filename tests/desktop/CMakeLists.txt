# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# The probe lies outside the folder of the product's plugins, so that Dolphin can load either without the other.
add_library(sceneryprobe MODULE probe.cpp)
target_link_libraries(sceneryprobe PRIVATE KF6::KIOCore Qt6::DBus Qt6::Widgets)
set_target_properties(sceneryprobe PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/probe/kf6/overlayicon)

# The real Dolphin on a private screen and bus, for tests and benchmarks. Linking it builds all that Dolphin loads.
scenery_add_library(desktop_testing SOURCES dolphin.cpp session.cpp LINK scenery_testing Qt6::DBus)
add_library(scenery_dolphin_testing INTERFACE)
target_link_libraries(scenery_dolphin_testing INTERFACE scenery_desktop_testing)
add_dependencies(scenery_dolphin_testing sceneryd scenerybadge scenerydolphin sceneryfiles sceneryfolders scenerymenu sceneryprobe)

scenery_add_test(dolphintest LINK scenery_bus scenery_dolphin_testing NEEDS scenery)
scenery_add_test(dolphiniconstest LINK scenery_dolphin_testing scenery_folder_icons NEEDS scenery)
scenery_add_test(soaktest LINK scenery_dolphin_testing scenery_folder_backdrop)
