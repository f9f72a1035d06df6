# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_test(storetest LINK scenery_store)
scenery_add_test(pinstest LINK scenery_store NEEDS scenery)
