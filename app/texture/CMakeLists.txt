# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_commands(texture COMMANDS texture SOURCES rangeoptions.cpp texturecommand.cpp LINK scenery_spectral)
