# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(observer SOURCES description.cpp observer.cpp pairsheet.cpp sight.cpp LINK scenery_color Qt6::Gui)
