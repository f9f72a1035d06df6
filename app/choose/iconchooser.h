// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/iconpin.h"
#include "widgets/worker.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTabWidget;

namespace Scenery
{

class ColorRow;
class Notice;
class PicturePage;
class ShapePage;
class SubjectPage;
class SymbolPage;

/// Chooses a shape, a subject, a symbol or a picture, a color, and the names that are to have it. Several are taken in turn, or all at
/// once.
class IconChooser : public QDialog
{
public:
    /// There must be at least one name, or with such a scope, one pattern.
    explicit IconChooser(QStringList texts, IconScope scope = IconScope::Name);

private:
    QLayout *makeHeader();
    QWidget *makeButtons();
    void showNext();
    void openPicture(const QString &path);
    /// What the controls say. Throws UsageError if they do not hold together.
    IconChoice choice() const;
    void updatePreview();
    void choose();
    /// Goes on to the next name, or closes the window, once @p change has succeeded.
    void finishWith(const std::function<void(const QStringList &texts)> &change);

    /// Those that are left, of which the first is shown.
    QStringList m_texts;
    IconScope m_givenScope;
    /// A name that stands for the first in the pictures.
    QString m_name;

    Notice *m_notice;
    QLabel *m_preview;
    QLabel *m_heading;
    QLabel *m_hint;
    QComboBox *m_scope;
    QLineEdit *m_pattern;
    QTabWidget *m_tabs;
    ShapePage *m_shapes = nullptr;
    SubjectPage *m_subjects = nullptr;
    SymbolPage *m_symbols = nullptr;
    PicturePage *m_pictures = nullptr;
    ColorRow *m_colors = nullptr;
    QCheckBox *m_forAll;
    QPushButton *m_choose = nullptr;
    Worker m_worker;
};

}
