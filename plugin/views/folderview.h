// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QTimer>

class QAbstractProxyModel;

namespace Scenery
{

class ModelDecorator;

/// Gives the items of a Folder View, on Plasma's desktop or in a widget, the icons that Dolphin shows.
class FolderView : public QObject
{
    Q_OBJECT

public:
    /// Nothing tells which items are in sight, so the first ones are taken to be.
    static constexpr int mostItems = 500;

    /// @p model is Plasma's FolderModel. It does nothing if that has one already, or lacks a part.
    static void addTo(QObject *model);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private Q_SLOTS:
    void schedule();

private:
    explicit FolderView(QAbstractProxyModel *model);

    void decorate();

    QAbstractProxyModel *m_model;
    ModelDecorator *m_decorator;
    QTimer m_timer;
};

}
