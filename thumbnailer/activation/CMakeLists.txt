# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_library(activation
    SOURCES activation.cpp hosts.cpp
    LINK scenery_settings KF6::KIOGui
)
