# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_shared_part(grammar NO_QT
    SOURCES
        design.cpp
        dice.cpp
        generators.cpp
        growth.cpp
        marking.cpp
        mutation.cpp
        outline.cpp
        painter.cpp
        palette.cpp
        polygon.cpp
        profile.cpp
        relaxation.cpp
        emblems/canvas.cpp
        emblems/emblem.cpp
        emblems/field.cpp
        emblems/forms.cpp
        emblems/inks.cpp
        emblems/motif.cpp
        emblems/rasterizer.cpp
        emblems/stencil.cpp
        emblems/traits.cpp
        emblems/motifs/blade.cpp
        emblems/motifs/crystal.cpp
        emblems/motifs/enclosure.cpp
        emblems/motifs/figure.cpp
        emblems/motifs/knot.cpp
        emblems/motifs/medallion.cpp
        emblems/motifs/mount.cpp
        emblems/motifs/rosette.cpp
        emblems/motifs/scrolls.cpp
        emblems/motifs/tree.cpp
        emblems/motifs/wreath.cpp
        generators/figure.cpp
        generators/line.cpp
        generators/path.cpp
        generators/radial.cpp
        generators/scribble.cpp
        generators/shape.cpp
        generators/spiral.cpp
        generators/symmetry.cpp
        generators/terminals.cpp
    LINK scenery_color PkgConfig::Cairo
)

# Its loops run over every pixel.
set_source_files_properties(emblems/canvas.cpp PROPERTIES COMPILE_OPTIONS -ftree-vectorize)
