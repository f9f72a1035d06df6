# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_test(csvtest LINK scenery_csv)
scenery_add_test(foldermaptest LINK scenery_maps NEEDS scenery)
scenery_add_test(regionmaptest LINK scenery_maps NEEDS scenery)
