// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/picturewatch.h"

#include <QUrl>

class QTabBar;
class QTreeView;

namespace Scenery
{

/// Scenery's icons for the editor. Each is drawn in another thread when it is first painted, so a hidden document costs nothing.
class DocumentIcons : public PictureWatch
{
public:
    using PictureWatch::PictureWatch;

    /// Whether Kate's icon only tells a document's type. Any other is a mark, as for a modified or pinned document, and must stay.
    static bool tellsOnlyTheType(const QIcon &icon);

    /// The item of an absolute path or a URL. Any other text, such as "Untitled", names none.
    static std::optional<QUrl> itemNamed(const QString &text);

    /// It paints as @p kates while Scenery's is being drawn, where the settings want none, and once this object is gone.
    QIcon iconOf(const QUrl &url, bool isFolder, const QIcon &kates);
};

/// Each gives the widget the icons for as long as both exist, if it is Kate's tab bar or its list of documents and has none yet.
void decorateTabs(QTabBar *tabs, DocumentIcons *icons);
void decorateList(QTreeView *list, DocumentIcons *icons);

}
