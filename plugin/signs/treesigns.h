// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/signs/signpart.h"

class QGraphicsView;

namespace Scenery
{

/// The Folders panel. Just before a row is painted, its widget is given the sign as if that were a preview.
class TreeSigns : public SignPart
{
public:
    /// Whether the view is that of the Folders panel, and has all that is needed.
    static bool isTree(const QGraphicsView *view);
    /// The panel makes its view when it is first shown. Until then it is taken to work.
    static bool worksIn(const QWidget *window);

    TreeSigns(QGraphicsView *view, SignSource *source);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void refresh() override;

    QGraphicsView *m_view;
};

}
