# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(texture_core SOURCES parallel.cpp raster.cpp LINK scenery_color Threads::Threads)
