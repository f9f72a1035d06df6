// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <array>

// The names by which Scenery finds Dolphin's parts. A name that a later Dolphin lacks only leaves that part alone.

namespace Scenery::DolphinNames
{

constexpr auto mainWindow = "DolphinMainWindow";
constexpr auto view = "DolphinView";
constexpr auto tabWidget = "DolphinTabWidget";
constexpr auto locationBar = "DolphinUrlNavigator";
constexpr auto placesPanel = "PlacesPanel";
constexpr auto foldersPanel = "FoldersPanel";
constexpr auto informationPanel = "InformationPanelContent";
constexpr auto panelPicture = "PixmapViewer";
constexpr auto tooltip = "DolphinFileMetaDataWidget";
constexpr auto itemDetails = "Baloo::FileMetaDataWidget";
constexpr auto itemWidget = "KStandardItemListWidget";

/// Dolphin has set the icon of a tab anew before each of these.
constexpr auto tabSignals = std::to_array({"urlChanged(QUrl)", "currentUrlChanged(QUrl)", "tabCountChanged(int)"});
constexpr auto historyActions = std::to_array({QLatin1StringView("go_back"), QLatin1StringView("go_forward")});

}
