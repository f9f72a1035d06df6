# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(measure NO_QT SOURCES measure.cpp)

# The simulated observer, real names, and jdenticon. That is fetched when a benchmark first needs it, never while building.
scenery_add_library(observer
    SOURCES
        icons/jdenticon.cpp
        icons/listings.cpp
        observer/description.cpp
        observer/observer.cpp
        observer/pairsheet.cpp
        observer/sight.cpp
        observer/templates.cpp
    LINK scenery_testing sceneryprivate
)

# The baseline plugin is kept apart from the real ones, so that only its benchmark finds it.
add_library(blankthumbnail MODULE kio/blankcreator.cpp)
target_link_libraries(blankthumbnail PRIVATE KF6::KIOGui)
set_target_properties(blankthumbnail PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/baseline/kf6/thumbcreator)
scenery_use_precompiled_headers(blankthumbnail)

# scenery_add_benchmark(<name> SOURCES ... LINK ... [NEEDS ...]) makes bench-<name>, which `./run bench` runs.
function(scenery_add_benchmark name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LINK;NEEDS")
    add_executable(bench-${name} ${ARG_SOURCES})
    target_link_libraries(bench-${name} PRIVATE scenery_measure ${ARG_LINK})
    set_target_properties(bench-${name} PROPERTIES AUTOMOC OFF)
    scenery_use_precompiled_headers(bench-${name})
    if(ARG_NEEDS)
        add_dependencies(bench-${name} ${ARG_NEEDS})
    endif()
endfunction()

scenery_add_benchmark(backdrops SOURCES backdrops/backdrops.cpp backdrops/impression.cpp backdrops/recall.cpp LINK scenery_observer)
scenery_add_benchmark(choices SOURCES desktop/choicesbench.cpp LINK scenery_observer NEEDS desktop sceneryprobe)
scenery_add_benchmark(dialogs SOURCES desktop/dialogsbench.cpp LINK scenery_testing NEEDS desktop dialoghost)
scenery_add_benchmark(dolphin SOURCES desktop/dolphinbench.cpp LINK sceneryprivate scenery_testing NEEDS desktop sceneryprobe)
scenery_add_benchmark(families SOURCES icons/families.cpp LINK scenery_observer)
scenery_add_benchmark(fields SOURCES fields/fields.cpp textures/scalar.cpp LINK scenery_fields)
scenery_add_benchmark(folders SOURCES desktop/foldersbench.cpp LINK scenery_testing NEEDS sceneryfolders)
scenery_add_benchmark(icons SOURCES icons/speed.cpp LINK scenery_commandline scenery_observer)
scenery_add_benchmark(items SOURCES desktop/itemsbench.cpp LINK scenery_testing NEEDS desktop sceneryprobe)
scenery_add_benchmark(kio SOURCES kio/throughput.cpp LINK scenery_observer NEEDS blankthumbnail sceneryfiles)
scenery_add_benchmark(looks SOURCES icons/looks.cpp LINK scenery_observer)
scenery_add_benchmark(rebus SOURCES icons/rebus.cpp LINK scenery_observer NEEDS scenery)
scenery_add_benchmark(maps SOURCES maps/maps.cpp LINK scenery_maps)
scenery_add_benchmark(picker SOURCES picker/picker.cpp LINK scenery_choosers scenery_testing)
scenery_add_benchmark(preview SOURCES preview/preview.cpp LINK sceneryprivate)
scenery_add_benchmark(preview-quality SOURCES preview/baselines.cpp preview/quality.cpp LINK sceneryprivate)
scenery_add_benchmark(programs SOURCES desktop/programsbench.cpp LINK sceneryprivate scenery_testing NEEDS scenery sceneryd scenerykate)
scenery_add_benchmark(reader SOURCES reader/reader.cpp LINK scenery_studio scenery_testing)
scenery_add_benchmark(recognition SOURCES icons/recognition.cpp LINK scenery_observer)
scenery_add_benchmark(siblings SOURCES backdrops/siblings.cpp LINK scenery_observer)
scenery_add_benchmark(spectral SOURCES spectral/spectral.cpp LINK sceneryprivate)
scenery_add_benchmark(strain SOURCES desktop/strainbench.cpp LINK scenery_testing NEEDS desktop sceneryprobe)
scenery_add_benchmark(textures SOURCES textures/scalar.cpp textures/textures.cpp LINK scenery_gpu)

# The baseline must stay scalar, but it may round in one instruction as the SIMD build does.
set(scalar_options -fno-tree-vectorize -fno-math-errno)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
    list(APPEND scalar_options -msse4.1)
endif()
set_source_files_properties(textures/scalar.cpp PROPERTIES COMPILE_OPTIONS "${scalar_options}" SKIP_PRECOMPILE_HEADERS ON)
