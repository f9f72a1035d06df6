# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# The baseline plugin is kept apart from the real ones, so that only this benchmark finds it.
add_library(blankthumbnail MODULE blankcreator.cpp)
target_link_libraries(blankthumbnail PRIVATE KF6::KIOGui)
set_target_properties(blankthumbnail PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/baseline/kf6/thumbcreator)

scenery_add_benchmark(kio SOURCES throughput.cpp LINK scenery_icon_bench scenery_icon_testing NEEDS blankthumbnail sceneryfiles)
