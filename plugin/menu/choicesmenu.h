// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/menu/selection.h"

#include <QMenu>
#include <QPointer>

namespace Scenery
{

/// The "Scenery" submenu. Every entry starts the `scenery` command, so nothing heavy runs in the host. What is chosen now is read
/// in another thread, and appears in the menu a moment after it is made.
class ChoicesMenu : public QMenu
{
public:
    using Reporter = std::function<void(const QString &problem)>;

    /// @p report may be called after the menu has gone.
    ChoicesMenu(Selection selection, QWidget *parent, Reporter report);

private:
    /// What outlives the menu, for a command that is still to be started.
    struct Runner {
        void change(const QStringList &arguments, const QStringList &operands) const;
        void choose(const QString &what, const QStringList &operands) const;

        QPointer<QWidget> window;
        Reporter report;
    };

    QAction *add(const char *name, const char *icon, const QString &text, const std::function<void(bool checked)> &act);
    void addIconActions();
    void addBackdropActions();
    void addGeneralActions();
    void addStudioActions(const KFileItem &item);

    void showChosenIcon(const QString &name);
    void showChosenBackdrop(const QString &folder);
    void showLastChange();
    QAction &action(const char *name) const;

    Selection m_selection;
    Runner m_runner;
};

}
