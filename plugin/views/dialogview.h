// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QModelIndexList>
#include <QPointer>

class KDirOperator;
class QAbstractItemView;

namespace Scenery
{

class ModelDecorator;

/// Gives the view of a KDE file dialog, or the tree of Plasma's folder picker, the icons and the backdrop that Dolphin shows.
class DialogView : public QObject
{
    Q_OBJECT

public:
    /// @p browser is the view's owner, which the tree does not have. It does nothing if the view has one already, or shows no KDirModel.
    static void addTo(QAbstractItemView *view, KDirOperator *browser);

    /// The indexes are those of the view's own model.
    static QModelIndexList itemsInSight(const QAbstractItemView *view);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    DialogView(QAbstractItemView *view, KDirOperator *browser);

    void choosePreviewers();
    void decorate(bool isWhole);

    QAbstractItemView *m_view;
    QPointer<KDirOperator> m_browser;
    QStringList m_dolphinsPreviewers;
    ModelDecorator *m_decorator;
};

}
