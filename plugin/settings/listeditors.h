// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/settings/settings.h"

#include <QComboBox>

class QCheckBox;
class QListWidget;
class QPushButton;

// Editors for the settings that no plain widget can hold. KConfigDialogManager reads and writes their USER property.

namespace Scenery
{

/// Shows titles for a setting that holds a text, such as the name of a style.
class TextChoiceBox : public QComboBox
{
    Q_OBJECT
    Q_PROPERTY(QString name READ name WRITE setName NOTIFY changed USER true)

public:
    TextChoiceBox(const QString &accessibleName, const QStringList &names, const QStringList &titles);

    QString name() const;
    /// A name that is not offered is added, so that saving keeps it.
    void setName(const QString &name);

Q_SIGNALS:
    void changed();
};

TextChoiceBox *makeStyleBox();
/// The looks that are data. The empty name stands for the numbered look's own icons.
TextChoiceBox *makeIconLookBox();

/// A check box with a picture for each shape generator. The last one that is checked stays so.
class GeneratorList : public QWidget
{
    Q_OBJECT
    Q_PROPERTY(QStringList names READ names WRITE setNames NOTIFY changed USER true)

public:
    GeneratorList();

    QStringList names() const;
    void setNames(const QStringList &names);
    /// Draws the pictures in the look of these settings.
    void showSamples(const Settings &settings);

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
