# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_test(servicetest LINK scenery_bus scenery_desktop_testing scenery_tile_cache NEEDS sceneryd)
