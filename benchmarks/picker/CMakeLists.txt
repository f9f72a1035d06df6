# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_benchmark(picker SOURCES picker.cpp LINK scenery_choosers scenery_testing)
