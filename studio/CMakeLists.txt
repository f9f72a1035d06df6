# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

pkg_check_modules(Markdown REQUIRED IMPORTED_TARGET md4c md4c-html)

scenery_add_library(studio
    SOURCES
        choicedialog.cpp
        experiments/experiment.cpp
        experiments/memorypage.cpp
        experiments/memorytest.cpp
        experiments/searchpage.cpp
        experiments/searchtask.cpp
        fieldpage.cpp
        gridwork.cpp
        iconpage.cpp
        lookwatcher.cpp
        mapcanvas.cpp
        mappage.cpp
        menus.cpp
        page.cpp
        reader/buoy.cpp
        reader/dialect.cpp
        reader/findbar.cpp
        reader/fisheye.cpp
        reader/fragment.cpp
        reader/frontmatter.cpp
        reader/margin.cpp
        reader/markdown.cpp
        reader/note.cpp
        reader/pageview.cpp
        reader/parser.cpp
        reader/readerview.cpp
        reader/readerwindow.cpp
        reader/selection.cpp
        reader/sheet.cpp
        reader/shelf.cpp
        reader/vault.cpp
        readout.cpp
        regionpage.cpp
        studiowindow.cpp
        texturedocument.cpp
        texturepage.cpp
        volumecanvas.cpp
        volumepage.cpp
        zoomcanvas.cpp
    LINK scenery_commandline scenery_fields scenery_widgets PkgConfig::Markdown PkgConfig::Yaml
)

scenery_add_program(scenery-studio
    SOURCES
        main.cpp
        commands/fieldcommand.cpp
        commands/gridoptions.cpp
        commands/mapcommand.cpp
        commands/readcommand.cpp
        commands/studiocommand.cpp
        commands/volumecommand.cpp
    LINK scenery_studio
)
install(TARGETS scenery-studio ${KDE_INSTALL_TARGETS_DEFAULT_ARGS})
