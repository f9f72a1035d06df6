# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# What the tests and the benchmarks share.
scenery_add_library(testing
    SOURCES
        harness/dolphin.cpp
        harness/golden.cpp
        harness/harness.cpp
        harness/pictures.cpp
        harness/previews.cpp
        harness/programs.cpp
        harness/session.cpp
        harness/shellsession.cpp
        harness/stalledmount.cpp
        harness/storelock.cpp
    LINK sceneryprivate KF6::KIOGui Qt6::DBus Qt6::Test
)
file(CONFIGURE OUTPUT harness/folders.h @ONLY
    CONTENT "#define SCENERY_SOURCE_DIR \"@PROJECT_SOURCE_DIR@\"\n#define SCENERY_BINARY_DIR \"@PROJECT_BINARY_DIR@\"\n"
)
scenery_add_library(window_testing SOURCES harness/driver.cpp LINK scenery_testing scenery_widgets)

# The probe lies outside the folder of the product's plugins, so that Dolphin can load either without the other.
add_library(sceneryprobe MODULE harness/probe.cpp)
target_link_libraries(sceneryprobe PRIVATE KF6::KIOCore Qt6::DBus Qt6::Widgets ${CMAKE_DL_LIBS})
set_target_properties(sceneryprobe PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/probe/kf6/overlayicon)
scenery_use_precompiled_headers(sceneryprobe)

add_executable(dialoghost harness/dialoghost.cpp)
target_link_libraries(dialoghost PRIVATE KF6::KIOFileWidgets Qt6::DBus)
scenery_use_precompiled_headers(dialoghost)

add_custom_target(tests)

# scenery_add_test(<folder>/<name> [AS_ORDINARY_USER] [SOURCES ...] [LINK ...] [NEEDS <targets that it runs>]) makes a Qt Test from <name>.cpp.
function(scenery_add_test path)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "AS_ORDINARY_USER" "" "SOURCES;LINK;NEEDS")
    get_filename_component(name ${path} NAME)
    # Not ecm_add_test(), whose definitions would rule out the precompiled headers.
    add_executable(${name} ${path}.cpp ${ARG_SOURCES})
    target_link_libraries(${name} PRIVATE scenery_testing ${ARG_LINK})
    if(ARG_AS_ORDINARY_USER)
        set(wrapper ${PROJECT_SOURCE_DIR}/scripts/as-ordinary-user ${PROJECT_BINARY_DIR})
    endif()
    add_test(NAME ${name} COMMAND ${wrapper} $<TARGET_FILE:${name}>)
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    scenery_use_precompiled_headers(${name})
    # A test includes its own moc code, so this file is empty. Loading the headers for it would take a second.
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${name}_autogen/mocs_compilation.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
    add_dependencies(tests ${name})
    if(ARG_NEEDS)
        add_dependencies(${name} ${ARG_NEEDS})
    endif()
endfunction()

scenery_add_test(architecturetest)

add_executable(sampletargets harness/sampletargets.cpp ../benchmarks/measure.cpp)
scenery_add_test(support/supporttest NEEDS sampletargets)

scenery_add_test(identity/nametest)
scenery_add_test(color/colortest)

scenery_add_test(textures/backdroppreviewtest NEEDS scenery)
scenery_add_test(textures/backdroptest)
scenery_add_test(textures/gabortest)
scenery_add_test(textures/gputest LINK scenery_gpu)
scenery_add_test(textures/previewtest)
scenery_add_test(textures/spectraltest NEEDS scenery)
scenery_add_test(textures/texturecoretest)

scenery_add_test(grammar/emblemtest NEEDS scenery)
scenery_add_test(grammar/grammartest)
scenery_add_test(grammar/rebustest)
scenery_add_test(grammar/rulestest)

scenery_add_test(profile/activationtest AS_ORDINARY_USER NEEDS scenery)
scenery_add_test(profile/choicemodeltest NEEDS scenery)
scenery_add_test(profile/identitytest NEEDS scenery)
scenery_add_test(profile/keepingtest LINK ${CMAKE_DL_LIBS} NEEDS scenery)
scenery_add_test(profile/pinstest NEEDS scenery)
scenery_add_test(profile/repairtest NEEDS scenery)
scenery_add_test(profile/settingstest NEEDS scenery)
scenery_add_test(profile/storetest NEEDS scenery)

scenery_add_test(thumbnailer/chosentest NEEDS scenery)
scenery_add_test(thumbnailer/fileicontest)
scenery_add_test(thumbnailer/folderpicturestest NEEDS scenery sceneryfolders)
scenery_add_test(thumbnailer/goldentest)
scenery_add_test(thumbnailer/looktest)

scenery_add_test(service/iconservicetest NEEDS scenery sceneryd)
scenery_add_test(service/servicetest SOURCES ../service/tilecache.cpp NEEDS sceneryd)
scenery_add_test(service/shelltest NEEDS scenery sceneryd)

scenery_add_test(hosting/choicestest)
scenery_add_test(hosting/decisiontest)
scenery_add_test(hosting/executortest)
scenery_add_test(hosting/picturecachetest)
scenery_add_test(plugin/adaptertest LINK KF6::KIOWidgets NEEDS desktop)
scenery_add_test(plugin/choosingtest NEEDS desktop sceneryprobe)
scenery_add_test(plugin/deadmounttest NEEDS desktop sceneryprobe)
scenery_add_test(plugin/dialogtest NEEDS desktop dialoghost sceneryprobe)
scenery_add_test(plugin/dolphiniconstest NEEDS desktop sceneryprobe)
scenery_add_test(plugin/dolphintest NEEDS desktop sceneryprobe)
scenery_add_test(plugin/filethumbnailtest NEEDS desktop)
scenery_add_test(plugin/fulliconstest NEEDS desktop sceneryprobe)
scenery_add_test(plugin/identityfaultstest NEEDS desktop sceneryprobe)
scenery_add_test(plugin/stockfeaturestest NEEDS desktop sceneryprobe)
scenery_add_test(plugin/plasmatest AS_ORDINARY_USER SOURCES harness/plasma.cpp NEEDS desktop sceneryprobe)
scenery_add_test(plugin/programstest NEEDS desktop scenerykate sceneryprobe scenerytab)
scenery_add_test(plugin/publicroutetest NEEDS desktop sceneryprobe)
scenery_add_test(plugin/settingspagetest LINK scenery_window_testing KF6::KCMUtils NEEDS kcm_scenery)
scenery_add_test(plugin/signstest NEEDS desktop sceneryprobe)
scenery_add_test(plugin/soaktest NEEDS desktop scenerykate sceneryprobe)

scenery_add_test(app/choosetest LINK scenery_choosers scenery_window_testing NEEDS scenery)
scenery_add_test(app/iconcommandtest NEEDS scenery)
scenery_add_test(app/limitstest NEEDS scenery scenery-studio)
scenery_add_test(app/lookcommandtest NEEDS scenery)
scenery_add_test(app/systemtest NEEDS desktop scenery-studio scenerykate sceneryprobe scenerytab)

scenery_add_test(maps/csvtest LINK scenery_maps)
scenery_add_test(maps/foldermaptest LINK scenery_maps NEEDS scenery scenery-studio)
scenery_add_test(maps/geotest LINK scenery_studio scenery_window_testing Qt6::Network NEEDS scenery scenery-studio)
scenery_add_test(maps/regionmaptest LINK scenery_maps NEEDS scenery scenery-studio)
scenery_add_test(maps/shapestest LINK scenery_maps NEEDS scenery scenery-studio)
scenery_add_test(maps/timetest LINK scenery_fields)

scenery_add_test(studio/fieldtest NEEDS scenery scenery-studio)
scenery_add_test(studio/notetest LINK scenery_studio scenery_window_testing)
scenery_add_test(studio/placementtest LINK scenery_studio scenery_window_testing Qt6::Network NEEDS scenery scenery-studio)
scenery_add_test(studio/readertest LINK scenery_studio scenery_window_testing KF6::KIOWidgets NEEDS scenery scenery-studio scenerymenu)
scenery_add_test(studio/seriestest LINK scenery_studio scenery_window_testing NEEDS scenery scenery-studio)
scenery_add_test(studio/studiotest LINK scenery_studio scenery_window_testing)
scenery_add_test(studio/volumetest LINK scenery_studio scenery_window_testing NEEDS scenery scenery-studio)

# `./run torture` builds this with the sanitizers, and runs it. Other builds only compile it.
add_executable(torture torture/actions.cpp torture/recording.cpp torture/screencheck.cpp torture/stockcrash.cpp torture/torture.cpp)
target_link_libraries(torture PRIVATE scenery_testing)
scenery_use_precompiled_headers(torture)
add_dependencies(torture desktop dialoghost scenerykate sceneryprobe)

# `./run fuzz` builds these with clang, libFuzzer and the sanitizers. Other builds only compile them, so that they do not rot.
foreach(target csv look name namelist pins)
    if(SCENERY_FUZZERS)
        add_executable(fuzz-${target} fuzz/${target}fuzzer.cpp)
        target_link_options(fuzz-${target} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz-${target} OBJECT fuzz/${target}fuzzer.cpp)
    endif()
    set_target_properties(fuzz-${target} PROPERTIES AUTOMOC OFF)
    scenery_use_precompiled_headers(fuzz-${target})
endforeach()
target_link_libraries(fuzz-csv PRIVATE scenery_maps)
target_link_libraries(fuzz-look PRIVATE sceneryprivate)
target_link_libraries(fuzz-name PRIVATE sceneryprivate)
target_link_libraries(fuzz-namelist PRIVATE scenery_commandline)
target_link_libraries(fuzz-pins PRIVATE sceneryprivate scenery_testing)
