# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

if(SCENERY_FAST_BUILD)
    # Every target reuses these, so they are compiled without the definitions that linking Qt Gui or Qt Widgets would add.
    file(CONFIGURE OUTPUT headers.cpp CONTENT "")
    add_library(scenery_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/headers.cpp)
    target_link_libraries(scenery_headers PRIVATE Qt6::Core KF6::I18n)
    target_include_directories(scenery_headers SYSTEM PRIVATE ${Qt6Widgets_INCLUDE_DIRS})
    target_precompile_headers(scenery_headers PRIVATE
        <KLocalizedString> <QApplication> <QDir> <QJsonObject> <QLoggingCategory> <QPainter> <QRegularExpression> <QTimer> <QUrl>
        <QWidget> <filesystem> <mutex> <ranges> <thread>
    )
    set_target_properties(scenery_headers PROPERTIES AUTOMOC OFF)
endif()

scenery_add_shared_part(support
    SOURCES
        bytes.cpp
        diskcache.cpp
        fft.cpp
        filelock.cpp
        files.cpp
        guard.cpp
        ownpages.cpp
        pngreader.cpp
        programs.cpp
        text.cpp
        threads.cpp
    LINK Qt6::Core Qt6::Gui KF6::I18n Threads::Threads ${FFTW_THREADS_LIBRARY} PkgConfig::FFTW PkgConfig::XXHash
)

ecm_qt_declare_logging_category(scenery_support
    HEADER logging.h IDENTIFIER SCENERY_LOG CATEGORY_NAME org.kde.scenery DESCRIPTION "Scenery" EXPORT SCENERY
)
ecm_qt_install_logging_categories(EXPORT SCENERY FILE scenery.categories DESTINATION ${KDE_INSTALL_LOGGINGCATEGORIESDIR})
