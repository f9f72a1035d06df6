# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_benchmark(textures SOURCES scalar.cpp textures.cpp LINK scenery_gpu)

# The baseline must stay scalar, but it may round in one instruction as the SIMD build does.
set(scalar_options -fno-tree-vectorize -fno-math-errno)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
    list(APPEND scalar_options -msse4.1)
endif()
set_source_files_properties(scalar.cpp PROPERTIES COMPILE_OPTIONS "${scalar_options}")
