# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_benchmark(backdrops SOURCES backdrops.cpp impression.cpp recall.cpp LINK scenery_backdrop scenery_observer)
