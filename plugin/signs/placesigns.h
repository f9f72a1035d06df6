// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/signs/panelsigns.h"

class KFilePlacesView;

namespace Scenery
{

/// The Places panel. Only places with the plain folder's icon get a sign.
class PlaceSigns : public PanelSigns
{
public:
    static bool worksIn(const QWidget *window);

    PlaceSigns(KFilePlacesView *view, SignSource *source);

private:
    QList<Row> rowsIn(const QRect &area) override;

    KFilePlacesView *m_view;
};

}
