# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# `./run fuzz` builds these with clang, libFuzzer and the sanitizers. Other builds only compile them, so that they do not rot.
foreach(target csv name namelist pins)
    if(SCENERY_FUZZERS)
        add_executable(fuzz-${target} ${target}fuzzer.cpp)
        target_link_options(fuzz-${target} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz-${target} OBJECT ${target}fuzzer.cpp)
    endif()
    set_target_properties(fuzz-${target} PROPERTIES AUTOMOC OFF)
endforeach()

target_link_libraries(fuzz-csv PRIVATE scenery_csv)
target_link_libraries(fuzz-name PRIVATE scenery_grammar scenery_name)
target_link_libraries(fuzz-namelist PRIVATE scenery_cli)
target_link_libraries(fuzz-pins PRIVATE scenery_store scenery_testing)
