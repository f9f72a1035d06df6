# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

add_subdirectory(backdrop)
add_subdirectory(core)
add_subdirectory(gabor)
add_subdirectory(gpu)
add_subdirectory(paper)
add_subdirectory(preview)
add_subdirectory(spectral)
