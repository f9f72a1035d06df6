# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(bus SOURCES client.cpp protocol.cpp LINK scenery_folder_backdrop Qt6::DBus)
