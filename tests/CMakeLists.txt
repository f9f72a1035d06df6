# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# Helpers that the tests and the benchmarks share.
scenery_add_library(testing SOURCES harness/harness.cpp LINK scenery_support Qt6::Gui Qt6::Test)
target_compile_definitions(scenery_testing PRIVATE
    SCENERY_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    SCENERY_BINARY_DIR="${PROJECT_BINARY_DIR}"
)

scenery_add_subfolders()
