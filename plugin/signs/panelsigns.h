// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/signs/iconfinder.h"
#include "plugin/signs/signpart.h"

class QAbstractScrollArea;

namespace Scenery
{

/// Paints signs over the folder icons of a panel. The panel's model never learns of them, so Dolphin has nothing to save.
class PanelSigns : public SignPart
{
public:
    PanelSigns(QAbstractScrollArea *view, SignSource *source);

protected:
    struct Row {
        QUrl folder;
        PaintedIcon icon;
    };

    /// The rows in this part of the viewport whose icon may be covered.
    virtual QList<Row> rowsIn(const QRect &area) = 0;

    void refresh() override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QPointer<QWidget> m_viewport;
    bool m_painting = false;
};

}
