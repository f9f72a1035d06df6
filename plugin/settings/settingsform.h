// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/settings/settings.h"

#include <QWidget>

namespace Scenery
{

class Canvas;
class LookChooser;
class Notice;

/// A control for each setting, named kcfg_<key> for KConfigDialogManager, above a sample folder that follows them.
class SettingsForm : public QWidget
{
public:
    /// @p notice tells how a change of the choices went.
    explicit SettingsForm(Notice *notice);

    /// Disables the control of a key that an administrator has locked.
    void lock(const QString &key);

private:
    QWidget *makeLookTab();
    QWidget *makeIconsTab();
    QWidget *makeBackdropsTab();
    QWidget *makeProgramsTab();
    QWidget *makeFoldersTab();

    /// What the controls show, as far as it changes a picture.
    Settings shownSettings() const;
    void updatePreview();

    Canvas *m_preview;
    LookChooser *m_looks;
};

}
