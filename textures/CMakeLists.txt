# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

# Writes gpu/<name>.shader: a C++ string of the prelude, the blocks, the kernel's constants if it has any, and its functions.
function(scenery_add_shader name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "UNIFORMS" "BLOCKS;FUNCTIONS")
    set(source "")
    foreach(part gpu/prelude core/commonblocks ${ARG_BLOCKS} given core/common ${ARG_FUNCTIONS})
        if(NOT part STREQUAL given)
            set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${part}.glsl)
            file(READ ${part}.glsl text)
            string(APPEND source "${text}")
        elseif(ARG_UNIFORMS)
            string(APPEND source "layout(std140) uniform Given { ${ARG_UNIFORMS} given; };\n")
        endif()
    endforeach()
    file(CONFIGURE OUTPUT gpu/${name}.shader CONTENT "R\"glsl(@source@)glsl\"\n" @ONLY)
endfunction()

scenery_add_shader(paper UNIFORMS PaperUniforms BLOCKS paper/paperblocks FUNCTIONS paper/paperkernel gpu/tilemain)
scenery_add_shader(flow UNIFORMS FlowUniforms BLOCKS gabor/gaborblocks FUNCTIONS gabor/gaborkernel gabor/flowkernel gpu/tilemain)
scenery_add_shader(field UNIFORMS FieldUniforms BLOCKS gabor/gaborblocks FUNCTIONS gabor/gaborkernel gabor/fieldkernel gpu/fieldmain)
scenery_add_shader(surface UNIFORMS SurfaceUniforms BLOCKS gabor/gaborblocks gabor/surfaceblocks
    FUNCTIONS gabor/gaborkernel gabor/solidkernel gabor/surfacekernel gpu/surfacemain
)
scenery_add_shader(repeat FUNCTIONS gpu/repeatmain)

scenery_add_shared_part(textures NO_QT
    SOURCES
        backdrop/backdrop.cpp
        core/loudness.cpp
        core/palette.cpp
        core/parallel.cpp
        core/raster.cpp
        core/style.cpp
        core/swatch.cpp
        core/texturelook.cpp
        core/tiling.cpp
        core/waves.cpp
        gabor/drift.cpp
        gabor/flow.cpp
        gabor/flowstyle.cpp
        gabor/gabor.cpp
        gabor/gaborsimd.cpp
        gabor/levels.cpp
        gabor/surface.cpp
        gabor/surfacecast.cpp
        gabor/surfacesimd.cpp
        paper/basis.cpp
        paper/lattice.cpp
        paper/paper.cpp
        paper/papersimd.cpp
        paper/paperstyle.cpp
        preview/backdroppreview.cpp
        preview/backdropspace.cpp
        preview/bytedistance.cpp
        preview/mapping.cpp
        preview/morph.cpp
        preview/patchwork.cpp
        preview/preview.cpp
        preview/previewcache.cpp
        preview/procedure.cpp
        preview/pyramid.cpp
        preview/seam.cpp
        preview/signature.cpp
        spectral/grain.cpp
        spectral/grainstyle.cpp
        spectral/range.cpp
        spectral/synthesis.cpp
        spectral/uvc.cpp
    LINK scenery_color PkgConfig::Highway
)
# Vectors of unknown length cannot be members of a struct, which rules out SVE and RISC-V's. The x86 sets that are left out
# add nothing for floats.
target_compile_definitions(scenery_textures PUBLIC
    "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV|HWY_SSSE3|HWY_AVX3_DL|HWY_AVX3_ZEN4|HWY_AVX3_SPR)"
)

# Instrumenting the kernels for every instruction set takes longer than all the rest of a build.
if(SCENERY_SANITIZERS)
    set_source_files_properties(gabor/gaborsimd.cpp gabor/surfacesimd.cpp paper/papersimd.cpp
        PROPERTIES COMPILE_DEFINITIONS HWY_COMPILE_ONLY_STATIC
    )
endif()

# A library of its own, because no plugin may link OpenGL.
scenery_add_library(gpu
    SOURCES
        gpu/backdroprenderer.cpp
        gpu/context.cpp
        gpu/crosscheck.cpp
        gpu/displaygpu.cpp
        gpu/gpupainter.cpp
        gpu/program.cpp
    LINK sceneryprivate PkgConfig::Epoxy ${CMAKE_DL_LIBS}
)
target_compile_definitions(scenery_gpu PUBLIC EGL_NO_X11)
