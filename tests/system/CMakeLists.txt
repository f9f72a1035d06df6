# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_test(limitstest NEEDS scenery)
scenery_add_test(systemtest LINK scenery_activation scenery_dolphin_testing NEEDS scenery)
