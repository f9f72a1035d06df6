# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_shared_part(color NO_QT SOURCES contrast.cpp dye.cpp spaces.cpp LINK scenery_identity)
