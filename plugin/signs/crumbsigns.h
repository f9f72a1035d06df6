// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/signs/signpart.h"

class KUrlNavigator;
class QAbstractButton;

namespace Scenery
{

/// The breadcrumbs of one location bar. They have no room for icons, so each name lies on a ribbon of its folder's backdrop.
class CrumbSigns : public SignPart
{
public:
    /// False also if a location bar shows a path in some other way than by the known buttons.
    static bool worksIn(const QWidget *window);

    CrumbSigns(KUrlNavigator *navigator, SignSource *source);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void refresh() override;
    void paintRibbon(QAbstractButton *button);

    KUrlNavigator *m_navigator;
};

}
