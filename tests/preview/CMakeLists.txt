# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_test(previewtest LINK scenery_preview)
scenery_add_test(backdroppreviewtest LINK scenery_backdrop_preview NEEDS scenery)
