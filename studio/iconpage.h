// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/settings/settings.h"
#include "studio/lookwatcher.h"
#include "studio/page.h"

class QLineEdit;

namespace Scenery
{

/// The name itself, then names ever further from it: other versions of it, another of its clan, and a stranger.
QStringList relativesOf(const QString &name);

/// A typed name's icon and those of its relatives, at each depth.
class IconPage : public Page
{
public:
    IconPage();

    /// Draws with the look in the folder, and follows its edits. After a mistake, the last good version stays.
    void openLook(const QString &folder);

private:
    Settings settings() const;
    void redraw();
    void exportIcon();

    QLineEdit *m_name;
    QCheckBox *m_ink;
    QCheckBox *m_typeMark;
    QSlider *m_mutation;
    QPushButton *m_export;
    Canvas *m_canvas;
    QString m_iconLook;
    std::unique_ptr<LookWatcher> m_watcher;
};

}
