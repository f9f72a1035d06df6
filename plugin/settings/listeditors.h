// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QWidget>

class QCheckBox;
class QListWidget;
class QPushButton;

// Editors for the two settings that are lists. KConfigDialogManager reads and writes their USER property.

namespace Scenery
{

/// A check box for each shape generator. The last one that is checked stays so.
class GeneratorList : public QWidget
{
    Q_OBJECT
    Q_PROPERTY(QStringList names READ names WRITE setNames NOTIFY changed USER true)

public:
    GeneratorList();

    QStringList names() const;
    void setNames(const QStringList &names);

Q_SIGNALS:
    void changed();

private:
    QList<QCheckBox *> m_boxes;
};

class FolderList : public QWidget
{
    Q_OBJECT
    Q_PROPERTY(QStringList paths READ paths WRITE setPaths NOTIFY changed USER true)

public:
    FolderList();

    QStringList paths() const;
    void setPaths(const QStringList &paths);

Q_SIGNALS:
    void changed();

private:
    QStringList m_paths;
    QListWidget *m_list;
};

}
