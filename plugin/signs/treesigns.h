// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/signs/panelsigns.h"

#include <KFileItem>

class KCoreDirLister;
class QAccessibleInterface;
class QDeadlineTimer;
class QGraphicsItem;
class QGraphicsView;
class QGraphicsWidget;

namespace Scenery
{

/**
 * The Folders panel. Its rows do not tell their folders. But they tell screen readers their names, and whether they are
 * expanded, and the panel's lister knows what each folder holds. Read from the top, that gives each row's folder.
 */
class TreeSigns : public PanelSigns
{
    Q_OBJECT

public:
    /// Whether the view is that of the Folders panel, and has all that is needed.
    static bool isTree(const QGraphicsView *view);
    /// The panel makes its view when it is first shown. Until then it is taken to work.
    static bool worksIn(const QWidget *window);

    TreeSigns(QGraphicsView *view, SignSource *source);

private Q_SLOTS:
    void forgetRows();

private:
    /// The subfolders of an expanded folder that no row has been found for yet, by their names.
    using Unseen = QHash<QString, KFileItem>;

    QList<Row> rowsIn(const QRect &area) override;
    Unseen contentsOf(const QUrl &folder) const;
    /// False if it has run out of time, and will go on later.
    bool readRowsUpTo(QAccessibleInterface *tree, int last, const QDeadlineTimer &deadline);

    QGraphicsView *m_view;
    QPointer<QGraphicsWidget> m_list;
    QPointer<KCoreDirLister> m_lister;
    /// Empty for a row that keeps its icon.
    QList<QUrl> m_folders;
    QList<Unseen> m_expanded;
    /// What each row's widget stood for when it was last at rest, for while it slides.
    QHash<const QGraphicsItem *, QUrl> m_atRest;
};

}
