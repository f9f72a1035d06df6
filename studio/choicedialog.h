// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace Scenery
{

/// A row of the dialog: a combo box with this object name.
struct DialogChoice {
    QString name;
    QString label;
    QStringList items;
    int current = 0;
};

/// Opens a dialog and returns at once. If it is confirmed, @p chosen gets the index that was picked in each row.
void askForChoices(QWidget *parent, const QString &title, const QList<DialogChoice> &choices,
                   const std::function<void(const QList<int> &picked)> &chosen);

/// The names for a combo box: fit to print, and after an entry for none of them if that has a text.
QStringList variableItems(const QStringList &variables, const QString &none = {});

}
