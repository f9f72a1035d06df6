# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_benchmark(preview SOURCES preview.cpp LINK scenery_backdrop_preview)
scenery_add_benchmark(preview-quality SOURCES baselines.cpp quality.cpp LINK scenery_backdrop_preview)
