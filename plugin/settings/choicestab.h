// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/settings/choicesmodel.h"
#include "widgets/worker.h"

#include <QWidget>

class QSortFilterProxyModel;
class QTreeView;

namespace Scenery
{

class Notice;

/// Lists every pin and rule. Unlike a setting, a change here holds at once, and can be undone.
class ChoicesTab : public QWidget
{
    Q_OBJECT

public:
    explicit ChoicesTab(Notice *notice);

Q_SIGNALS:
    /// By an import, or by undoing one.
    void settingsChanged();

protected:
    bool event(QEvent *event) override;

private:
    QLayout *makeButtons();
    QList<ChoicesModel::Row> selectedRows() const;
    void updateButtons();

    /// Runs @p change in another thread, tells what it returns or throws, and reads the list anew.
    void apply(const std::function<QString()> &change = {});
    void showRows(const QList<ChoicesModel::Row> &rows, const QString &lastChange);

    void changeSelected();
    void removeSelected();
    void moveSelected(int places);
    void exportAll();
    void importAll();

    Notice *m_notice;
    QTreeView *m_list;
    ChoicesModel *m_model;
    QSortFilterProxyModel *m_filter;
    Worker m_worker;
};

}
