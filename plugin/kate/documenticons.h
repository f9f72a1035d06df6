// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/place/location.h"
#include "support/backgroundwork.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QCache>
#include <QIcon>
#include <QThread>

#include <optional>

namespace Scenery
{

/// Scenery's icons for the editor. Each is drawn in another thread when it is first painted, so a hidden document costs nothing.
class DocumentIcons : public QObject
{
    Q_OBJECT

public:
    DocumentIcons();
    ~DocumentIcons() override;

    /// Whether Kate's icon only tells a document's type. Any other is a mark, as for a modified or pinned document, and must stay.
    static bool tellsOnlyTheType(const QIcon &icon);

    /// The item of an absolute path or a URL. Any other text, such as "Untitled", names none.
    static std::optional<Location> itemNamed(const QString &text);

    /// It paints as @p kates while Scenery's is being drawn, where the settings want none, and once this object is gone.
    QIcon iconOf(const Location &item, ItemKind kind, const QIcon &kates);

    /// Null while there is none. After a change it is the old picture, until the new one is ready.
    QPixmap pixmapOf(const Location &item, ItemKind kind, int size);

Q_SIGNALS:
    /// What shows icons should be painted again.
    void changed();

private:
    struct Picture {
        QPixmap pixmap;
        /// The state of the settings and pins for which it was last asked.
        int revision = -1;
    };

    void draw(const QString &key, const Location &item, ItemKind kind, int size, bool dark);

    QCache<QString, Picture> m_pictures;
    int m_revision = 0;
    BackgroundWork m_background;
    QThread *m_watching = new QThread;
};

}
