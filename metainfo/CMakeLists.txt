# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

include(ECMInstallIcons)

install(FILES org.kde.scenery.metainfo.xml DESTINATION ${KDE_INSTALL_METAINFODIR})
install(FILES org.kde.scenery.desktop DESTINATION ${KDE_INSTALL_APPDIR})
ecm_install_icons(ICONS sc-apps-org.kde.scenery.svg DESTINATION ${KDE_INSTALL_ICONDIR})
