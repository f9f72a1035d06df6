# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_shared_part(hosting
    SOURCES
        choicesmonitor.cpp
        decision.cpp
        executor.cpp
        host.cpp
        picturecache.cpp
        picturerequests.cpp
        picturewatch.cpp
        previewforecast.cpp
        viewbackdrop.cpp
    LINK scenery_client KF6::CoreAddons
)
