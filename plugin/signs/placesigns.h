// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/signs/signpart.h"

class KFilePlacesView;

namespace Scenery
{

/// Paints signs over the plain folder icons of the Places panel. Its model, which Dolphin saves, never learns of them.
class PlaceSigns : public SignPart
{
public:
    static bool worksIn(const QWidget *window);

    PlaceSigns(KFilePlacesView *view, SignSource *source);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void refresh() override;
    void paintSigns(const QRect &area);

    KFilePlacesView *m_view;
    bool m_painting = false;
};

}
