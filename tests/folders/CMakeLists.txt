# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_test(folderpicturestest LINK scenery_badges scenery_folder_icons scenery_icon_testing NEEDS scenery sceneryfolders)
