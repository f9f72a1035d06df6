# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_shared_part(grammar NO_QT
    SOURCES
        icongrammar.cpp
        bodies/dice.cpp
        bodies/outline.cpp
        bodies/polygon.cpp
        drawing/backend.cpp
        drawing/path.cpp
        look1/design.cpp
        look1/generators.cpp
        look1/growth.cpp
        look1/marking.cpp
        look1/mutation.cpp
        look1/painter.cpp
        look1/palette.cpp
        look1/profile.cpp
        look1/relaxation.cpp
        look1/generators/figure.cpp
        look1/generators/line.cpp
        look1/generators/path.cpp
        look1/generators/radial.cpp
        look1/generators/scribble.cpp
        look1/generators/shape.cpp
        look1/generators/spiral.cpp
        look1/generators/symmetry.cpp
        look1/generators/terminals.cpp
        look2/canvas.cpp
        look2/emblem.cpp
        look2/field.cpp
        look2/forms.cpp
        look2/inks.cpp
        look2/motif.cpp
        look2/rasterizer.cpp
        look2/stencil.cpp
        look2/traits.cpp
        look2/motifs/blade.cpp
        look2/motifs/crystal.cpp
        look2/motifs/enclosure.cpp
        look2/motifs/figure.cpp
        look2/motifs/knot.cpp
        look2/motifs/medallion.cpp
        look2/motifs/mount.cpp
        look2/motifs/rosette.cpp
        look2/motifs/scrolls.cpp
        look2/motifs/tree.cpp
        look2/motifs/wreath.cpp
    LINK scenery_color PkgConfig::Cairo
)
# Its loops run over every pixel.
set_source_files_properties(look2/canvas.cpp PROPERTIES COMPILE_OPTIONS -ftree-vectorize)

scenery_add_shared_part(rules
    SOURCES
        rules/colortable.cpp
        rules/lookfiles.cpp
        rules/number.cpp
        rules/part.cpp
        rules/piece.cpp
        rules/pinwheel.cpp
        rules/pinwheelcheck.cpp
        rules/rebus.cpp
        rules/rulegrammar.cpp
        rules/rulereader.cpp
        rules/ruleset.cpp
        rules/selector.cpp
        rules/structurecheck.cpp
        rules/svgtext.cpp
        rules/tracer.cpp
        rules/tree.cpp
        rules/yaml.cpp
        rules/operators/contour.cpp
        rules/operators/figure.cpp
        rules/operators/inside.cpp
        rules/operators/line.cpp
        rules/operators/path.cpp
        rules/operators/radial.cpp
        rules/operators/scribble.cpp
        rules/operators/shape.cpp
        rules/operators/spiral.cpp
        rules/operators/symmetry.cpp
    LINK scenery_grammar PkgConfig::Yaml
)

# The looks that are data are compiled in, so that no program can meet another version of them.
file(GLOB_RECURSE looks CONFIGURE_DEPENDS doodles/* look3/*)
qt_add_resources(scenery_rules looks PREFIX /scenery/looks BASE ${CMAKE_CURRENT_SOURCE_DIR} FILES ${looks} OPTIONS --no-compress)
