// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/viewbackdrop.h"
#include "plugin/dolphin/backdrop/labelveils.h"

namespace Scenery
{

/// Paints one pane's backdrop just before Dolphin paints the items, fades it behind their text, and dims it in an inactive pane.
class BackdropPainter : public ViewBackdrop
{
public:
    explicit BackdropPainter(Pane *pane);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool isInSight() const override;
    Request currentRequest() const override;
    QSize pixels() const override;
    void repaint() override;
    void tileChanged(const QImage &tile, const Viewing &viewing, const QColor &alternateRows) override;

    Pane *m_pane;
    LabelVeils m_veils;
};

}
