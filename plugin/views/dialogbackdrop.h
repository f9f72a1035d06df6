// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/viewbackdrop.h"

#include <QPointer>

class KDirOperator;
class QAbstractItemView;

namespace Scenery
{

/// Paints the backdrop of a file dialog's view. The tree of the folder picker has no @p browser, and shows that of its current folder.
class DialogBackdrop : public ViewBackdrop
{
public:
    DialogBackdrop(QAbstractItemView *view, KDirOperator *browser);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool isInSight() const override;
    Request currentRequest() const override;
    QSize pixels() const override;
    void repaint() override;
    void tileChanged(const QImage &tile, const Viewing &viewing, const QColor &alternateRows) override;

    void veilHiddenFiles() const;

    QAbstractItemView *m_view;
    QPointer<KDirOperator> m_browser;
    /// Over the whole view, and behind the lighter names of hidden files.
    QColor m_veil;
    QColor m_hiddenVeil;
};

}
