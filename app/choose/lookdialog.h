// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/folderidentity.h"

#include <QDialog>

class QCheckBox;
class QSlider;

namespace Scenery
{

class LookChooser;
class Notice;

/// The few choices of the first minute: the look, as it shows one of the user's own folders, its strength, and the other programs.
class LookDialog : public QDialog
{
public:
    explicit LookDialog(const Location &folder);

    /// Saves what was changed, and stays open if that fails.
    void accept() override;

private:
    void showSamples();

    FolderIdentity m_folder;
    Notice *m_notice;
    LookChooser *m_looks;
    QSlider *m_strength = nullptr;
    QCheckBox *m_dialogs = nullptr;
    QCheckBox *m_editor = nullptr;
    QCheckBox *m_hook = nullptr;
};

}
