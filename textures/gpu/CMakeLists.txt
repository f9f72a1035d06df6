# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# Writes <name>.shader: a C++ string of the prelude, the blocks, the kernel's constants if it has any, and its functions.
function(scenery_add_shader name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "UNIFORMS" "BLOCKS;FUNCTIONS")
    set(source "")
    foreach(part gpu/prelude core/commonblocks ${ARG_BLOCKS} given core/common ${ARG_FUNCTIONS})
        if(NOT part STREQUAL given)
            set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ../${part}.glsl)
            file(READ ../${part}.glsl text)
            string(APPEND source "${text}")
        elseif(ARG_UNIFORMS)
            string(APPEND source "layout(std140) uniform Given { ${ARG_UNIFORMS} given; };\n")
        endif()
    endforeach()
    file(CONFIGURE OUTPUT ${name}.shader CONTENT "R\"glsl(@source@)glsl\"\n" @ONLY)
endfunction()

scenery_add_shader(paper UNIFORMS PaperUniforms BLOCKS paper/paperblocks FUNCTIONS paper/paperkernel gpu/tilemain)
scenery_add_shader(flow UNIFORMS FlowUniforms BLOCKS gabor/gaborblocks FUNCTIONS gabor/gaborkernel gabor/flowkernel gpu/tilemain)
scenery_add_shader(field UNIFORMS FieldUniforms BLOCKS gabor/gaborblocks FUNCTIONS gabor/gaborkernel gabor/fieldkernel gpu/fieldmain)
scenery_add_shader(repeat FUNCTIONS gpu/repeatmain)

scenery_add_library(gpu SOURCES backdroprenderer.cpp context.cpp gpupainter.cpp program.cpp LINK scenery_backdrop scenery_support)
target_link_libraries(scenery_gpu PRIVATE PkgConfig::Epoxy ${CMAKE_DL_LIBS})
target_compile_definitions(scenery_gpu PRIVATE EGL_NO_X11)
