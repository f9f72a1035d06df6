// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/signs/signsource.h"

class QWidget;

namespace Scenery
{

/**
 * Shows each folder's picture wherever Dolphin names the folder: on tabs, in the breadcrumbs, in the Places and Folders
 * panels, in the Back and Forward menus, and as the window's icon. It finds these parts by itself, as they are shown.
 *
 * A sign is pixels and has no icon name, so there is nothing of it that Dolphin could save.
 */
class Signs : public QObject
{
public:
    explicit Signs(BackgroundWork &background);

    /// There are no signs until this is called.
    void setChoices(const Settings &settings, const IconPins &pins);

    /// The names, for people, of the parts that this Dolphin lacks, and that are therefore left alone.
    QStringList missingParts() const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void adopt(QWidget *widget);

    SignSource m_source;
};

}
