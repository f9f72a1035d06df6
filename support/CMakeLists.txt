# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(support
    SOURCES bytes.cpp files.cpp text.cpp threads.cpp
    LINK Qt6::Core KF6::I18n Threads::Threads
)

scenery_add_library(fft SOURCES fft.cpp LINK PkgConfig::FFTW)
